// Resolves labels, and checks that each `break` and `continue` has somewhere to go.
import { closestName } from '../../diagnostics/suggest.ts';
import type * as ast from '../../syntax/ast.ts';
import type { JumpContext, Rib } from '../names/scopes.ts';
import type { Context } from './context.ts';

type Jump = ast.ExprOf<'break'> | ast.ExprOf<'continue'>;

export function enterJumpTarget(cx: Context, label: ast.Ident | null, target: JumpContext): void {
  cx.jump = target;
  if (!label) return;
  cx.rib = { kind: 'label', ident: label, target, outer: cx.rib };
}

function resolveLabel(cx: Context, label: ast.Ident): JumpContext | null {
  const { name, span } = label;
  const reachable: string[] = [];
  let mark = span.expansion;
  let isReachable = true;
  for (let rib: Rib | null = cx.rib; rib; rib = rib.outer) {
    if (rib.kind === 'closure' || rib.kind === 'barrier') isReachable = false;
    if (rib.kind === 'macro' && mark?.definition === rib.definition) mark = mark.outer;
    if (rib.kind !== 'label' || rib.ident.span.expansion !== mark) continue;
    if (isReachable) reachable.push(rib.ident.name);
    if (rib.ident.name !== name) continue;
    if (isReachable) {
      label.declaredLabel = rib.ident;
      return rib.target;
    }
    cx.error({
      code: 'E0767',
      message: `use of unreachable label \`${name}\``,
      span,
      label: `unreachable label \`${name}\``,
      secondary: [{ span: rib.ident.span, message: 'unreachable label defined here' }],
      notes: ['a label cannot be reached from inside a closure, a function or a constant'],
    });
    return null;
  }
  const similar = closestName(name, reachable);
  cx.error({
    code: 'E0426',
    message: `use of undeclared label \`${name}\``,
    span,
    label: `undeclared label \`${name}\``,
    help: similar ? [`did you mean \`${similar}\`?`] : [],
  });
  return null;
}

function checkUnlabelled(cx: Context, { kind, span }: Jump): void {
  const { jump } = cx;
  if (jump.kind === 'closure') {
    cx.error({
      code: 'E0267',
      message: `\`${kind}\` inside of a closure`,
      span,
      label: `cannot \`${kind}\` inside of a closure`,
      secondary: [{ span: jump.span, message: 'enclosing closure' }],
    });
  } else if (jump.kind === 'none') {
    const place = kind === 'break' ? 'a loop or labeled block' : 'a loop';
    const message = `\`${kind}\` outside of ${place}`;
    cx.error({ code: 'E0268', message, span, label: `cannot ${message}` });
  } else if (jump.kind === 'block') {
    cx.error({
      code: 'E0695',
      message: `unlabeled \`${kind}\` inside of a labeled block`,
      span,
      label: `\`${kind}\` statements that would diverge to or through a labeled block need to bear a label`,
    });
  } else if (jump.kind === 'condition') {
    cx.error({
      code: 'E0590',
      message: '`break` or `continue` with no label in the condition of a `while` loop',
      span,
      label: `unlabeled \`${kind}\` in the condition of a \`while\` loop`,
    });
  }
}

export function visitJump(cx: Context, expr: Jump): void {
  const { span } = expr;
  if (!expr.label) checkUnlabelled(cx, expr);
  const target = expr.label ? resolveLabel(cx, expr.label) : cx.jump;
  if (expr.kind === 'continue' && expr.label && target?.kind === 'block') {
    const label = "labeled blocks cannot be `continue`'d";
    cx.error({ code: 'E0696', message: '`continue` pointing to a labeled block', span, label });
  } else if (expr.kind === 'break' && expr.value && target?.kind === 'loop' && target.keyword !== 'loop') {
    cx.error({
      code: 'E0571',
      message: `\`break\` with value from a \`${target.keyword}\` loop`,
      span,
      label: 'can only break with a value inside `loop` or breakable block',
      help: ['store the value in a variable, and use `break` on its own'],
    });
  }
}
