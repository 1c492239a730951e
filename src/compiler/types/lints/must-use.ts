// Lints on statements that throw a value away: `unused_must_use` and `let_underscore_lock`.
import type { Sink } from '../../diagnostics/report.ts';
import { readerSpan } from '../../diagnostics/span.ts';
import type { Def } from '../../resolve/defs.ts';
import { attrValue, findAttr } from '../../syntax/attributes.ts';
import { asTy, boxedTy, isTy } from '../inspect.ts';
import { aliasBounds } from '../items/index.ts';
import { isLang } from '../lang.ts';
import type { Block, Expr } from '../thir.ts';
import { calledFn, functionName } from '../tree-queries.ts';
import type { Ty } from '../ty.ts';

interface Unused {
  what: string;
  /** The item whose `#[must_use]` may give a reason. */
  def?: Def;
}

const LOCK_GUARDS = new Set(['MutexGuard', 'RwLockReadGuard', 'RwLockWriteGuard']);

export function lintStatements(block: Block, sink: Sink): void {
  for (const statement of block.statements) {
    if (statement.kind === 'expr') lintDiscarded(statement.expr, sink);
    else if (statement.pattern.kind === 'wild' && statement.init) {
      const { init, pattern } = statement;
      if (['variable', 'field', 'deref', 'index'].includes(init.kind) || !holdsLock(init.ty)) continue;
      const report = {
        message: 'non-binding let on a synchronization lock',
        span: pattern.span,
        label: 'this lock is not assigned to a binding and is immediately dropped',
        help: ['give it a name, such as `_guard`, to hold it to the end of the block'],
      };
      sink.lint('let_underscore_lock', report, 'deny');
    }
  }
}

function holdsLock(ty: Ty): boolean {
  if (ty.kind !== 'adt' || !ty.def.crate.isLibrary) return false;
  return isLang(ty.def, 'Result') ? holdsLock(asTy(ty.args[0])) : LOCK_GUARDS.has(ty.def.name);
}

function lintDiscarded(statement: Expr, sink: Sink): void {
  let expr = statement;
  while (expr.kind === 'block' && expr.block.tail) expr = expr.block.tail;
  const span = readerSpan(expr.span) ?? expr.span;
  const ofType = unusedType(expr.ty);
  const def = calledFn(expr);
  const isOperator = expr.kind === 'call' && expr.origin === 'operator';
  const ofCall =
    def && !isOperator && !macroResult(statement) && mustUse(def)
      ? { what: `return value of \`${functionName(def)}\``, def }
      : null;
  const operation = ofType ? null : expr.span.file.isLibrary ? macroResult(statement) : operationName(expr);
  for (const unused of [ofType, ofCall, operation && { what: operation }]) {
    if (!unused) continue;
    const reason = 'def' in unused && unused.def ? attrValue(findAttr(unused.def.attrs, 'must_use')) : null;
    sink.lint('unused_must_use', {
      message: `unused ${unused.what} that must be used`,
      span,
      notes: reason ? [reason] : [],
      help: ['to throw it away on purpose, write `let _ = …;`'],
    });
  }
}

function mustUse(def: Def): boolean {
  // In the library, the attribute on an impl stands for all of its methods.
  const inherits = def.crate.isLibrary && def.parent?.kind === 'impl' && mustUse(def.parent);
  return inherits || findAttr(def.attrs, 'must_use') !== undefined;
}

function unusedType(ty: Ty): Unused | null {
  const within = (inner: Ty, describe: (what: string) => string): Unused | null => {
    const unused = unusedType(inner);
    return unused && { ...unused, what: describe(unused.what) };
  };
  switch (ty.kind) {
    case 'adt': {
      const boxed = boxedTy(ty);
      if (boxed) return within(boxed, (what) => `boxed ${what}`);
      if (isLang(ty.def, 'Pin')) return within(asTy(ty.args[0]), (what) => `pinned ${what}`);
      const cannotFail = isLang(ty.def, 'Result') && ty.args.filter(isTy).every(isUnitOrEmpty);
      return mustUse(ty.def) && !cannotFail ? { what: `\`${ty.def.name}\``, def: ty.def } : null;
    }
    case 'closure':
      return { what: 'closure' };
    case 'tuple':
      return (
        ty.elements.map((element, i) => within(element, (what) => `${what} in tuple element ${i}`)).find(Boolean) ??
        null
      );
    case 'array':
      return within(ty.element, (what) => `array of ${what}`);
    case 'dyn': {
      const def = ty.bounds.principal?.trait;
      return def && mustUse(def) ? { what: `\`${def.name}\` trait object`, def } : null;
    }
    case 'opaque': {
      const def = aliasBounds(ty)
        .flatMap((bound) => (bound.kind === 'trait' ? bound.ref.trait : []))
        .find(mustUse);
      return def ? { what: `implementer of \`${def.name}\``, def } : null;
    }
    default:
      return null;
  }
}

/** `Result<(), Infallible>` has nothing to look at. */
function isUnitOrEmpty(ty: Ty, index: number): boolean {
  if (index === 0) return ty.kind === 'tuple' && ty.elements.length === 0;
  return ty.kind === 'never' || (ty.kind === 'adt' && ty.def.variants.length === 0);
}

function operationName(expr: Expr): string | null {
  if (expr.kind === 'borrow') return 'borrow';
  if (expr.kind === 'logical') return 'logical operation';
  const method = expr.kind === 'call' && expr.origin === 'operator' ? calledFn(expr)?.name : undefined;
  if (expr.kind === 'unary' || method === 'neg' || method === 'not') return 'unary operation';
  const operator = expr.kind === 'binary' ? expr.op : method;
  if (!operator || operator.endsWith('_assign')) return null;
  if (/^([=!]=|[<>]=?|eq|ne|[lg][te])$/.test(operator)) return 'comparison';
  return /^([-+*/%]|add|sub|mul|div|rem)$/.test(operator) ? 'arithmetic operation' : 'bitwise operation';
}

function macroResult({ span }: Expr): string | null {
  return span.expansion?.macroName === 'format' ? 'result of `format!`' : null;
}
