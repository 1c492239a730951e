// The macros that the compiler itself provides. src/library/macros.rs declares them.
import { rangeOf } from '../../diagnostics/position.ts';
import { LimitPassed, Unsupported } from '../../diagnostics/report.ts';
import { outermostCall } from '../../diagnostics/span.ts';
import type { Expr, MacroCall } from '../../syntax/ast.ts';
import { evaluateCfg } from '../../syntax/cfg.ts';
import type { CallSite } from '../../syntax/context.ts';
import { parseExpr } from '../../syntax/grammar/expressions.ts';
import { Parser } from '../../syntax/parser.ts';
import { splitAtCommas } from '../../syntax/tokens.ts';
import { Builder, newMark } from '../build.ts';
import { expandFormatArgs } from '../format/lower.ts';
import { printTokens } from '../print/tokens.ts';
import type { MacroScope } from '../scope.ts';
import { expandEagerly, type BuiltinCall } from './call.ts';
import { expandAssert, expandComparison, expandPanic, expandUnfinished, expandUnreachable } from './panics.ts';

function concatenated(expr: Expr, p: Parser): string {
  if (expr.kind === 'unary' && expr.op === '-' && expr.operand.kind === 'literal')
    return `-${concatenated(expr.operand, p)}`;
  if (expr.kind === 'error') return '';
  if (expr.kind !== 'literal') {
    return p.fail({
      message: 'expected a literal',
      span: expr.span,
      notes: ['only literals (like `"foo"`, `-42` and `3.14`) can be passed to `concat!()`'],
    });
  }
  const { literal } = expr;
  switch (literal.kind) {
    case 'str':
    case 'int':
    case 'bool':
      return String(literal.value);
    case 'float':
      return literal.text;
    case 'char':
      return String.fromCodePoint(literal.value);
    default:
      return p.fail({
        message: `cannot concatenate a ${literal.kind === 'cStr' ? 'C' : 'byte'} string literal`,
        span: expr.span,
      });
  }
}

function concat({ p, scope, build, call }: BuiltinCall): Expr {
  const text = p
    .commaList(parseExpr)
    .map((argument) => concatenated(expandEagerly(argument, scope), p))
    .join('');
  const { session } = p;
  // Text costs as tokens do, or a few nested calls could fill the memory.
  session.tokensProduced += text.length >> 3;
  if (session.tokensProduced > session.limits.macroTokens && !session.isLibrary)
    throw new LimitPassed('macroTokens', call.span);
  return build.string(text);
}

function compileError({ p, scope, call }: BuiltinCall): Expr {
  const [message, ...extra] = p.commaList(parseExpr).map((argument) => expandEagerly(argument, scope));
  if (extra.length > 0 || p.position === 0) p.fail({ message: '`compile_error!` takes 1 argument', span: call.span });
  const isText = message.kind === 'literal' && message.literal.kind === 'str';
  return p.fail({
    message: isText ? concatenated(message, p) : '`compile_error!` argument must be a string literal',
    span: call.span,
  });
}

function cfg({ p, call, build }: BuiltinCall): Expr {
  const predicates = splitAtCommas(call.body.trees);
  if (predicates.length !== 1)
    p.fail({
      message: predicates.length > 1 ? 'expected 1 cfg-pattern' : 'macro requires a cfg-pattern as an argument',
      span: call.span,
    });
  return build.bool(evaluateCfg(predicates[0], call.span, p.session));
}

const withoutArguments =
  (value: (call: BuiltinCall) => string | number) =>
  (call: BuiltinCall): Expr => {
    if (!call.p.atEnd) call.p.fail({ message: `${call.name}! takes no arguments`, span: call.call.span });
    const result = value(call);
    if (typeof result === 'string') return call.build.string(result);
    return { kind: 'literal', literal: { kind: 'int', value: BigInt(result), suffix: 'u32' }, span: call.build.span };
  };

const lacking =
  (what: string) =>
  ({ name, call }: BuiltinCall): never => {
    throw new Unsupported(`${what} (\`${name}!\`)`, call.span);
  };

const BUILTINS = new Map<string, (call: BuiltinCall) => Expr>([
  ['format_args', (call) => expandFormatArgs(call)],
  ['__format_args_line', (call) => expandFormatArgs(call, { suffix: '\n' })],
  ['panic', expandPanic],
  ['unreachable', expandUnreachable],
  ['todo', (call) => expandUnfinished(call, 'not yet implemented')],
  ['unimplemented', (call) => expandUnfinished(call, 'not implemented')],
  ['assert', expandAssert],
  ['assert_eq', (call) => expandComparison(call, '==')],
  ['assert_ne', (call) => expandComparison(call, '!=')],
  ['concat', concat],
  ['stringify', ({ build, call }) => build.string(printTokens(call.body.trees))],
  ['compile_error', compileError],
  ['cfg', cfg],
  ['line', withoutArguments(({ call }) => rangeOf(outermostCall(call.span)).line)],
  ['column', withoutArguments(({ call }) => rangeOf(outermostCall(call.span)).column)],
  ['file', withoutArguments(({ call }) => outermostCall(call.span).file.name)],
  ['module_path', withoutArguments(({ scope }) => scope.modulePath())],
  ...['include', 'include_str', 'include_bytes'].map((name) => [name, lacking('reading files')] as const),
  ...['env', 'option_env'].map((name) => [name, lacking('environment variables')] as const),
  ['is_x86_feature_detected', lacking('processor features')],
]);

/** Null after an error. */
export function expandBuiltin(name: string, call: MacroCall, site: CallSite, scope: MacroScope): Expr | null {
  const builtin = BUILTINS.get(name);
  if (!builtin) throw new Error(`the library declares an unknown built-in macro, ${name}`);
  const { file, lo, hi } = call.span;
  const build = new Builder({ file, lo, hi, expansion: newMark('macro', name, call.span) });
  const p = new Parser({ ...site, nesting: call.site.nesting + 1 }, call.body.trees, call.body.span);
  return p.recover(() => builtin({ name, call, p, build, scope })) ?? null;
}
