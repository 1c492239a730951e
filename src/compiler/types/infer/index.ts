// Type checking of bodies: from a resolved syntax tree to a typed one.
import { Unsupported } from '../../diagnostics/report.ts';
import type { BodyDef, Def } from '../../resolve/defs.ts';
import { resolveBody } from '../../resolve/index.ts';
import { ERROR } from '../make.ts';
import type { Body } from '../thir.ts';
import type { OpaqueDef, Ty } from '../ty.ts';
import { emptyBody } from './body.ts';
import { Checker } from './checker.ts';
import { finish } from './finish.ts';
import { checkBody } from './function.ts';

const bodies = new WeakMap<BodyDef, Body>();
const inProgress = new WeakSet<BodyDef>();

export function isBodyDef(def: Def): def is BodyDef {
  return def.kind === 'fn' || def.kind === 'const' || def.kind === 'static' || def.kind === 'anonConst';
}

export function typedBody(def: BodyDef): Body {
  if (def.kind === 'anonConst' && def.role === 'block' && def.parent && isBodyDef(def.parent)) {
    typedBody(def.parent);
    return bodies.get(def) ?? emptyBody(def);
  }
  const known = bodies.get(def);
  if (known) return known;
  const body = emptyBody(def);
  if (inProgress.has(def)) {
    const notes = ['checking it needs the value of a constant, which in turn needs it'];
    def.crate.sink.error({
      code: 'E0391',
      message: `cycle detected when type-checking \`${def.name}\``,
      span: def.span,
      notes,
    });
    return body;
  }
  const node = resolveBody(def);
  if (!node) return body;
  inProgress.add(def);
  try {
    const checker = new Checker(body);
    checkBody(checker, body, node);
    finish(checker);
    for (const each of checker.bodies) bodies.set(each.def, each);
  } finally {
    inProgress.delete(def);
  }
  return body;
}

export function hiddenType(opaque: OpaqueDef): Ty {
  if (inProgress.has(opaque.owner))
    throw new Unsupported('an `impl Trait` whose hidden type is needed to infer itself', opaque.node.span);
  return typedBody(opaque.owner).hiddenTypes.get(opaque) ?? ERROR;
}
