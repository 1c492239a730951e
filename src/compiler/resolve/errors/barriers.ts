// Reports a variable or generic parameter that is in scope, but cannot be used from here.
import type * as ast from '../../syntax/ast.ts';
import type { Context } from '../bodies/context.ts';
import type { Res } from '../defs.ts';
import type { Barrier } from '../names/scopes.ts';

function reportVariable(cx: Context, { name, span }: ast.Ident, barrier: Barrier): void {
  if (barrier === 'item') {
    cx.error({
      code: 'E0434',
      message: "can't capture dynamic environment in a fn item",
      span,
      help: [`a nested \`fn\` cannot see \`${name}\`: pass it as an argument, or use a closure`],
    });
    return;
  }
  const isLength = barrier === 'repeatLength' || cx.owner.kind === 'fn';
  cx.error({
    code: 'E0435',
    message: 'attempt to use a non-constant value in a constant',
    span,
    label: 'non-constant value',
    help: [
      isLength
        ? `declare \`${name}\` with \`const\`; a length that is known only at run time needs a \`Vec\` or a \`Box<[T]>\``
        : `declare \`${name}\` with \`const\`, or this item with \`let\``,
    ],
  });
}

function isGenericSelf({ owner }: Res & { kind: 'self' }): boolean {
  return owner.kind === 'trait' || owner.node.generics.params.some((param) => param.kind !== 'lifetime');
}

/** Returns whether the use is an error. */
export function reportBarrier(cx: Context, ident: ast.Ident, res: Res, barrier: Barrier): boolean {
  const { name, span } = ident;
  if (res.kind === 'local') {
    reportVariable(cx, ident, barrier);
  } else if (barrier === 'item' || barrier === 'constItem') {
    const what = res.kind === 'self' ? '`Self`' : 'generic parameters';
    cx.error({
      code: 'E0401',
      message: `can't use ${what} from outer item`,
      span,
      label: `use of ${res.kind === 'self' ? what : 'generic parameter'} from outer item`,
      secondary:
        res.kind === 'param'
          ? [{ span: res.param.ident.span, message: `${res.param.kind} parameter from outer item` }]
          : [],
      notes: ['a nested item is independent of the item around it, and needs generic parameters of its own'],
    });
  } else if (res.kind === 'self') {
    if (!isGenericSelf(res)) return false;
    const message =
      res.owner.kind === 'trait'
        ? 'generic parameters may not be used in const operations'
        : 'generic `Self` types are currently not permitted in anonymous constants';
    cx.error({ message, span });
  } else if (barrier === 'constParamType') {
    cx.error({
      code: 'E0770',
      message: 'the type of const parameters must not depend on other generic parameters',
      span,
      label: `the type must not depend on the parameter \`${name}\``,
    });
  } else if (!cx.crate.isLibrary) {
    const place = barrier === 'discriminant' ? 'enum discriminant values' : 'const operations';
    cx.error({
      message: `generic parameters may not be used in ${place}`,
      span,
      label: `cannot perform const operation using \`${name}\``,
      notes: ['in a type, a const parameter may only stand on its own'],
    });
  } else {
    return false;
  }
  return true;
}

/** A parameter's default may use only the parameters before it. Returns whether this use is an error. */
export function reportUndeclaredParam(cx: Context, { span }: ast.Ident, res: Res): boolean {
  if (res.kind === 'self' && res.owner.kind === 'adt') {
    const message = 'generic parameters cannot use `Self` in their defaults';
    cx.error({ code: 'E0735', message, span, label: '`Self` in generic parameter default' });
    return true;
  }
  if (res.kind !== 'param' || !cx.undeclaredParams?.includes(res.param)) return false;
  const message = 'generic parameter defaults cannot reference parameters before they are declared';
  cx.error({
    code: 'E0128',
    message,
    span,
    label: `cannot reference \`${res.param.ident.name}\` before it is declared`,
  });
  return true;
}
