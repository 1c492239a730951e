// Reports what may not be done in a constant, a static or a `const fn`.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { BodyDef, FnDef } from '../../resolve/defs.ts';
import { asTy } from '../inspect.ts';
import { typeOf } from '../items/index.ts';
import { showTy } from '../print.ts';
import type { Body, Expr, ExprOf } from '../thir.ts';
import { calledFn, forEachPattern } from '../tree-queries.ts';
import type { Ty } from '../ty.ts';
import { forEachPatternIn, forEachSubexpr } from '../walk.ts';

/** The library's macros that work at compile time, whatever our own versions of them call. */
const CONST_MACROS = new Set([
  'panic',
  'assert',
  'debug_assert',
  'unreachable',
  'todo',
  'unimplemented',
  'offset_of',
  'pin',
]);

/** The traits that std implements for primitive types in a way that will one day be callable in constants. */
const CONST_TRAITS = /^(PartialEq|PartialOrd|Ord|Default|Clone|From|Into|Try\w*|Index\w*|Add|Sub|Mul|Div|Rem|Neg|Not)$/;

const COMBINATORS =
  /^(is_\w+_(and|or)|ok|err|unwrap_or\w*|map\w*|inspect|ok_or\w*|as_deref|and\w*|filter|or\w*|xor|insert|take_if|zip)$/;

/** By type, the methods that std has made `const`, but only behind a feature gate. */
const UNSTABLY_CONST = new Map([
  ['Option', COMBINATORS],
  ['Result', COMBINATORS],
  ['slice', /^get(_mut)?$/],
  ['str', /^get(_mut)?$/],
  ['bool', /^then/],
]);

/** How errors name the context, if the body runs at compile time. */
export function constContextOf(def: BodyDef): string | null {
  if (def.kind === 'fn') return def.node.header.isConst ? 'constant functions' : null;
  return def.kind === 'static' ? 'statics' : 'constants';
}

export function checkConstContext(body: Body): void {
  const context = constContextOf(body.def);
  if (!context) return;
  const visit = (expr: Expr): void => {
    // A closure's body runs only when it is called.
    if (expr.kind === 'closure') return;
    forEachSubexpr(expr, visit);
    forEachPatternIn(expr, (outer) =>
      forEachPattern(outer, (pattern) => {
        if (pattern.kind !== 'constant' || typeof pattern.value !== 'string') return;
        body.def.crate.sink.error({
          code: 'E0658',
          message: `cannot match on \`str\` in ${context}`,
          span: pattern.span,
        });
      }),
    );
    const report = isInConstMacro(expr.span) ? null : objectionTo(expr, context);
    if (report) body.def.crate.sink.error(report);
  };
  visit(body.value);
}

/** The name of the library macro that the reader called, if `span` is in its expansion. */
function libraryMacroOf(span: Span): string | null {
  let name: string | null = null;
  for (let at = span; at.file.isLibrary && at.expansion; at = at.expansion.callSite) name = at.expansion.macroName;
  return name;
}

function isInConstMacro(span: Span): boolean {
  return CONST_MACROS.has(libraryMacroOf(span) ?? '');
}

function nonConst(what: string, context: string, span: Span): Report {
  const notes = [`only a \`const fn\` or a constructor can be called in ${context}`];
  return { code: 'E0015', message: `cannot ${what} in ${context}`, span, notes };
}

function objectionTo(expr: Expr, context: string): Report | null {
  const { span } = expr;
  switch (expr.kind) {
    case 'call':
      return objectionToCall(expr, context);
    case 'callValue':
      return nonConst('call non-const closure', context, span);
    case 'overloadedDeref':
      return nonConst(`perform non-const deref coercion on \`${showTy(expr.operand.ty)}\``, context, span);
    case 'overloadedIndex':
      if (!isPrimitive(expr.base.ty)) return nonConst('call non-const operator', context, span);
      return { code: 'E0658', message: `cannot call conditionally-const operator in ${context}`, span };
    case 'cast': {
      const isAddress = expr.cast === 'ptrToInt' || (expr.cast === 'fnPtrToAddress' && expr.ty.kind === 'int');
      return isAddress ? { message: 'pointers cannot be cast to integers during const eval', span } : null;
    }
    case 'binary': {
      const isPointer = expr.left.ty.kind === 'ptr' || expr.left.ty.kind === 'fnPtr';
      return isPointer
        ? { code: 'E0658', message: 'pointers cannot be reliably compared during const eval', span }
        : null;
    }
    default:
      return null;
  }
}

function isPrimitive(ty: Ty): boolean {
  if (ty.kind === 'ref') return isPrimitive(ty.pointee);
  if (ty.kind === 'array' || ty.kind === 'slice') return isPrimitive(ty.element);
  return ['int', 'float', 'bool', 'char', 'str'].includes(ty.kind);
}

function objectionToCall(call: ExprOf<'call'>, context: string): Report | null {
  const { callee, origin } = call;
  const span = origin === 'method' ? call.nameSpan : call.span;
  if (callee.ty.kind !== 'fnDef') {
    return { message: `function pointer calls are not allowed in ${context}`, span };
  }
  const def = calledFn(call) ?? callee.ty.def;
  if (def.kind !== 'fn' || def.node.header.isConst) return null;
  if (def.crate.isLibrary && def.span.file.name.endsWith('fmt/rt.rs'))
    return nonConst('call non-const formatting macro', context, span);
  const macro = libraryMacroOf(span);
  if (macro) return nonConst(`call non-const code, as \`${macro}!\` does,`, context, span);
  const self = def.parent?.kind === 'trait' ? asTy(callee.ty.args[0]) : null;
  if (self && origin === 'for') {
    return def.name === 'into_iter' ? nonConst(`use \`for\` loop on \`${showTy(self)}\``, context, span) : null;
  }
  if (self && origin === 'try') {
    const message = `\`?\` is not allowed on \`${showTy(self)}\` in ${context}`;
    return def.name === 'branch' ? { code: 'E0658', message, span } : null;
  }
  const what = origin === 'operator' ? 'operator' : describeFn(def, self);
  if (self && isPrimitive(self) && def.crate.isLibrary && CONST_TRAITS.test(def.parent?.name ?? '')) {
    return { code: 'E0658', message: `cannot call conditionally-const ${what} in ${context}`, span };
  }
  const owner = def.crate.isLibrary && def.parent?.kind === 'impl' ? typeOf(def.parent) : null;
  if (owner && UNSTABLY_CONST.get(owner.kind === 'adt' ? owner.def.name : owner.kind)?.test(def.name)) {
    return { code: 'E0658', message: `cannot call conditionally-const ${what} in ${context}`, span };
  }
  return nonConst(`call non-const ${what}`, context, span);
}

function describeFn({ name, parent, node }: FnDef, self: Ty | null): string {
  const sort = node.hasSelf ? 'method' : 'associated function';
  if (self) return `${sort} \`<${showTy(self)} as ${parent?.name}>::${name}\``;
  if (parent?.kind !== 'impl') return `function \`${name}\``;
  const owner = typeOf(parent);
  return `${sort} \`${owner.kind === 'adt' ? owner.def.name : showTy(owner)}::${name}\``;
}
