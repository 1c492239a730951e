// The declared types of items: with written regions, and not normalized.
import type { Span } from '../../diagnostics/span.ts';
import type { Def, FieldDef, FnDef, ImplDef, TypeAliasDef, VariantDef } from '../../resolve/defs.ts';
import { resolveHeader } from '../../resolve/index.ts';
import { ERROR, mkAdt, STATIC, UNIT } from '../make.ts';
import type { FnSig, ParamDef, TraitRef, Ty } from '../ty.ts';
import { boundRegionOf, containerOf, genericsOf, lateBoundParams } from './generics.ts';
import { forbidConstraints, lowerArgs } from './lower-args.ts';
import { lowerConstArg } from './lower-const.ts';
import { lowerInputs, lowerTy } from './lower-type.ts';
import { itemLowering, type Elision } from './lowering.ts';
import { memo, reportCycle } from './memo.ts';
import { traitOfPath } from './syntax-walk.ts';

const MISSING: Elision = { kind: 'missing' };
const IS_STATIC: Elision = { kind: 'fixed', region: STATIC };

const headerLowering = (impl: ImplDef) => itemLowering(impl, { kind: 'header' }, 'implementations', 'impl headers');

function aliasedType(def: TypeAliasDef): Ty {
  if (!def.node.type) return ERROR;
  const container = containerOf(def);
  const trait = container?.kind === 'impl' ? container.node.trait?.segments.at(-1)?.ident : container;
  const cx = container
    ? itemLowering(def, { kind: 'inAssocType', name: `${trait?.name}::${def.name}` }, 'associated types')
    : itemLowering(def, MISSING, 'type aliases');
  return lowerTy(def.node.type, cx);
}

/** Where the alias that is being expanded was named. */
let latestUse: Span | undefined;

const declaredType = memo(
  (def: Def): Ty => {
    const { identity } = genericsOf(def);
    switch (def.kind) {
      case 'adt':
        return mkAdt(def, identity);
      case 'variant':
        return typeOf(def.parent);
      case 'typeAlias':
        return aliasedType(def);
      case 'const':
        return lowerTy(def.node.type, itemLowering(def, IS_STATIC, 'constants', 'const types'));
      case 'static':
        return lowerTy(def.node.type, itemLowering(def, IS_STATIC, 'static variables', 'static types'));
      case 'impl':
        return lowerTy(def.node.selfType, headerLowering(def));
      default:
        throw new Error(`a ${def.kind} has no declared type`);
    }
  },
  (def) => {
    if (def.kind === 'typeAlias') {
      const help = ['an alias cannot mention itself, even through a `Box`: use a struct or an enum'];
      reportCycle(def, `expanding type alias \`${def.name}\``, latestUse, help);
    } else if (def.kind === 'impl') {
      def.crate.sink.error({
        message: '`Self` is not valid in the self type of an impl block',
        span: def.node.selfType.span,
      });
    } else reportCycle(def, `computing type of \`${def.name}\``);
    return ERROR;
  },
);

/** Of an ADT, alias, const or static; an impl's self type. `usedAt` is where a cycle through it is reported. */
export function typeOf(def: Def, usedAt?: Span): Ty {
  latestUse = usedAt;
  return declaredType(def);
}

export const fieldTy = memo(
  (field: FieldDef): Ty => {
    const adt = field.variant.parent;
    resolveHeader(adt);
    return lowerTy(field.node.type, itemLowering(adt, MISSING, `${adt.form}s`, 'field types'));
  },
  (field) => {
    reportCycle(field.variant.parent, 'evaluating type-level constant', field.node.type.span);
    return ERROR;
  },
);

function functionSig(def: FnDef): FnSig {
  genericsOf(def);
  const { params, hasSelf, header, variadic, output: outputNode } = def.node;
  const bound = lateBoundParams(def).map(boundRegionOf);
  const cx = itemLowering(
    def,
    MISSING,
    containerOf(def) ? 'associated functions' : 'functions',
    '`extern fn` parameters',
  );
  const types = params.map(({ type, span }) => type ?? ({ kind: 'error', span } as const));
  const { inputs, elision } = lowerInputs(
    types,
    bound,
    def.isForeign ? cx : { ...cx, implTrait: { kind: 'param' } },
    hasSelf,
  );
  const implTrait = def.isForeign ? cx.implTrait : ({ kind: 'opaque', fn: def, late: bound } as const);
  const output = outputNode ? lowerTy(outputNode, { ...cx, elision, implTrait, place: 'return types' }) : UNIT;
  return { bound, inputs, output, isUnsafe: header.isUnsafe, abi: header.abi, variadic };
}

const plainSig = (inputs: Ty[], output: Ty): FnSig => ({
  bound: [],
  inputs,
  output,
  isUnsafe: false,
  abi: 'Rust',
  variadic: false,
});

export const fnSig = memo(
  (def: FnDef | VariantDef): FnSig =>
    def.kind === 'fn' ? functionSig(def) : plainSig(def.fields.map(fieldTy), typeOf(def.parent)),
  (def) => {
    reportCycle(def, `computing function signature of \`${def.name}\``);
    const inputs = def.kind === 'fn' ? def.node.params : def.fields;
    return plainSig(
      inputs.map(() => ERROR),
      ERROR,
    );
  },
);

export const paramDefault = memo(
  (param: ParamDef): Ty | null => {
    const written = param.node?.default;
    if (!written) return null;
    const cx = itemLowering(param.owner, MISSING, 'generic parameter defaults');
    if (param.kind === 'const') return lowerConstArg(written, constParamTy(param), cx);
    return written.kind === 'type' ? lowerTy(written.type, cx) : ERROR;
  },
  (param) => {
    reportCycle(param.owner, `computing type of \`${param.owner.name}::${param.name}\``, param.span);
    return ERROR;
  },
);

export const constParamTy = memo(
  (param: ParamDef): Ty => {
    const written = param.node?.constType;
    return written ? lowerTy(written, itemLowering(param.owner, { kind: 'inBound' }, 'const parameters')) : ERROR;
  },
  () => ERROR,
);

export const implTraitRef = memo(
  (impl: ImplDef): TraitRef | null => {
    const path = impl.node.trait;
    if (!path) return null;
    genericsOf(impl);
    const trait = traitOfPath(path);
    if (!trait) return null;
    const segment = path.segments[path.segments.length - 1];
    const cx = headerLowering(impl);
    if (!segment.args?.parenthesized) forbidConstraints(segment, cx);
    return { trait, args: lowerArgs(trait, segment, [typeOf(impl)], cx, false) };
  },
  (impl) => {
    reportCycle(impl, 'computing trait implemented by this impl');
    return null;
  },
);
