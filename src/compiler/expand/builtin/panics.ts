// `panic!`, `unreachable!` and the assertions, whose messages follow the edition of the code that calls them.
import { readerSpan } from '../../diagnostics/span.ts';
import type { Expr, Pattern } from '../../syntax/ast.ts';
import { parseExpr } from '../../syntax/grammar/expressions.ts';
import { parseFormatInput } from '../format/input.ts';
import { expandFormatArgs, lowerFormat } from '../format/lower.ts';
import { printExpr } from '../print/expression.ts';
import { expandEagerly, type BuiltinCall } from './call.ts';

const PANIC = 'core::panicking::panic';

/** Before edition 2021, a lone argument is the payload itself and not a format string. */
function lonePayload({ p, call, scope }: BuiltinCall): Expr | null {
  if ((readerSpan(call.span) ?? call.span).file.edition >= '2021') return null;
  const start = p.position;
  p.inactively(parseExpr);
  p.skip(',');
  const isAlone = p.atEnd;
  p.moveTo(start);
  return isAlone ? expandEagerly(parseExpr(p), scope) : null;
}

function formattedPanic(call: BuiltinCall, prefix = ''): Expr {
  const { build } = call;
  // Rust formats a lone `{}` even if its value is a literal, so that the payload is a `String`.
  const keepsLiterals = prefix === '' && call.p.at('"{}"');
  const input = parseFormatInput(call, { prefix, keepsLiterals });
  if (!input) return { kind: 'error', span: build.span };
  const { pieces, values } = input;
  if (values.length === 0)
    return build.call(PANIC, build.string(pieces.filter((piece) => typeof piece === 'string').join('')));
  const [only] = pieces;
  // The one formatted panic that constants may use.
  if (pieces.length === 1 && typeof only !== 'string' && only.isPlain && only.trait === 'display') {
    const at = build.at(values[0].span);
    return build.call('core::fmt::rt::panic_display', at.borrow(values[0]));
  }
  return build.call('core::panicking::panic_fmt', lowerFormat(input, build));
}

export function expandPanic(call: BuiltinCall): Expr {
  const { p, build } = call;
  if (p.atEnd) return build.call(PANIC, build.string('explicit panic'));
  const payload = lonePayload(call);
  if (!payload) return formattedPanic(call);
  return build.call(
    payload.kind === 'literal' && payload.literal.kind === 'str' ? PANIC : 'std::panic::panic_any',
    payload,
  );
}

export function expandUnreachable(call: BuiltinCall): Expr {
  const { p, build } = call;
  const message = 'internal error: entered unreachable code';
  if (p.atEnd) return build.call(PANIC, build.string(message));
  const payload = lonePayload(call);
  return payload
    ? build.call('core::fmt::rt::unreachable_display', build.borrow(payload))
    : formattedPanic(call, `${message}: `);
}

export function expandUnfinished(call: BuiltinCall, message: string): Expr {
  return call.p.atEnd ? call.build.call(PANIC, call.build.string(message)) : formattedPanic(call, `${message}: `);
}

export function expandAssert(call: BuiltinCall): Expr {
  const { p, build } = call;
  if (p.atEnd)
    p.fail({
      message: 'macro requires a boolean expression as an argument',
      span: call.call.span,
      label: 'boolean expression required',
    });
  const condition = parseExpr(p);
  if (p.at(';'))
    p.fail({
      message: 'macro requires an expression as an argument',
      span: call.call.span,
      help: ['remove the semicolon'],
    });
  if (p.token.kind === 'literal')
    p.fail({ message: 'unexpected string literal', span: p.span, help: ['put a comma before the message'] });
  if (!p.atEnd) p.expect(',');
  const failure = p.atEnd
    ? build.call(PANIC, build.string(`assertion failed: ${printExpr(condition)}`))
    : expandPanic(call);
  return build.if(build.unary('!', condition), failure);
}

/** `assert_eq!` and `assert_ne!`. They are built in so that mismatched types are reported at the second operand. */
export function expandComparison(call: BuiltinCall, op: '==' | '!='): Expr {
  const { p, build } = call;
  const operand = () => {
    if (p.atEnd)
      p.fail({
        message: 'unexpected end of macro invocation',
        span: p.previous,
        label: 'missing tokens in macro arguments',
      });
    const expr = parseExpr(p);
    if (!p.atEnd && !p.skip(','))
      p.fail({
        message: `no rules expected ${p.found}`,
        span: p.span,
        label: 'no rules expected this token in macro call',
      });
    return expr;
  };
  const [left, right] = [operand(), operand()];
  const message = p.atEnd
    ? build.name('core::option::Option::None')
    : build.call('core::option::Option::Some', expandFormatArgs(call));
  const names = ['__left', '__right'];
  const areEqual = build.binary(
    '==',
    build.unary('*', build.name(names[0])),
    build.at(right.span).unary('*', build.name(names[1])),
  );
  const failure = build.call(
    'core::panicking::assert_failed',
    build.string(op),
    ...names.map((name) => build.borrow(build.name(name))),
    message,
  );
  const both: Pattern = { kind: 'tuple', elements: names.map((name) => build.binding(name)), span: build.span };
  const check = build.if(op === '==' ? build.unary('!', areEqual) : areEqual, failure);
  return build.match(build.list('tuple', [build.borrow(left), build.borrow(right)]), [build.arm(both, check)]);
}
