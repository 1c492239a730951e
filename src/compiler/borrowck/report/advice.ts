// Help lines for the mistakes with moves that readers make most, those with Box above all.
import { snippet } from '../../diagnostics/span.ts';
import { placeTy } from '../../mir/places.ts';
import { boxedTy } from '../../types/inspect.ts';
import { isLang, lang } from '../../types/lang.ts';
import { implementsTrait } from '../../types/traits/queries.ts';
import type { Ty } from '../../types/ty.ts';
import type { Access } from '../flow/accesses.ts';
import type { Subject } from '../subject.ts';
import { closureUse, describePlace, receivingCall } from './describe.ts';

function optionContent(ty: Ty): Ty | null {
  const content = ty.kind === 'adt' && isLang(ty.def, 'Option') ? ty.args[0] : null;
  return content?.kind === 'region' ? null : content;
}

function isCloneable({ env }: Subject, ty: Ty): boolean {
  return implementsTrait(ty, lang.Clone, env);
}

/** Whether the move is a pattern's binding. */
export function bindingOf(subject: Subject, { point }: Access) {
  const node = subject.points.nodeAt(point);
  const local =
    node.kind === 'assign' && node.place.projections.length === 0 ? subject.body.locals[node.place.local] : null;
  return local?.variable && local.role?.kind === 'matched'
    ? { variable: local.variable, matched: local.role.span }
    : null;
}

/** For a value that is needed again after `move`. */
export function adviseOnMove(subject: Subject, move: Access): string[] {
  const name = describePlace(subject, move.place);
  const ty = placeTy(subject.body, move.place);
  const call = receivingCall(subject, move);
  const binding = bindingOf(subject, move);
  if (binding)
    return [
      `to borrow instead of moving, match on a reference (\`&…\`), or bind with \`ref ${binding.variable.name}\``,
    ];
  if (name === null || ty.kind === 'closure') return [];
  if (call?.origin === 'for')
    return [`to keep \`${name}\`, loop over a reference to it: \`${ty.kind === 'ref' ? '&mut *' : '&'}${name}\``];
  if (ty.kind === 'ref') return [`a \`&mut\` is moved too; to go on using it, pass a reborrow: \`&mut *${name}\``];
  if (call?.origin === 'method' && optionContent(ty)) {
    return [`\`${name}.as_ref()\` or \`.as_mut()\` gives an Option of a reference, and leaves \`${name}\` where it is`];
  }
  const clone = isCloneable(subject, ty)
    ? `, or move a copy: \`${name.startsWith('*') ? `(${name})` : name}.clone()\``
    : '';
  if (closureUse(subject, move))
    return [
      isCloneable(subject, ty)
        ? `give the closure its own copy, made before it with \`${name}.clone()\``
        : `let the closure borrow \`${name}\``,
    ];
  if (call?.origin === 'method')
    return [
      `\`${snippet(call.nameSpan)}\` takes \`self\` by value, and so uses \`${name}\` up${clone && `; call it on \`${name}.clone()\``}`,
    ];
  if (boxedTy(ty)) return [`a Box has one owner, whatever it holds: lend it with \`&${name}\`${clone}`];
  return [`lend it with \`&${name}\`${clone}`];
}

/** For a value that cannot leave its place. `isMutable` is whether the place could be written to. */
export function adviseOnStuckValue(subject: Subject, move: Access, isMutable: boolean): string[] {
  const ty = placeTy(subject.body, move.place);
  const binding = bindingOf(subject, move);
  const isTakenApart =
    binding &&
    move.place.projections.some(
      (step, i) => step.kind === 'field' && optionContent(placeTy(subject.body, move.place, i)),
    );
  const text = snippet(binding?.matched ?? move.span);
  const value = text.length > 40 || text.includes('\n') || move.span.file.isLibrary ? '…' : text;
  const receiver = value.startsWith('*') ? value.slice(1) : value;
  const content = optionContent(ty);
  if (content ?? isTakenApart) {
    const look = `\`${receiver}.${boxedTy(content ?? ty) ? 'as_deref()` or `.as_ref' : 'as_ref'}()\` borrows what is inside`;
    return [isMutable ? `\`${receiver}.take()\` moves it out and leaves \`None\` behind; ${look}` : look];
  }
  const reference = value.startsWith('*') && binding ? receiver : `&${value}`;
  const options = [binding ? `match on a reference: \`${reference}\`` : `borrow it: \`${reference}\``];
  if (!binding && isCloneable(subject, ty)) options.push(`copy it: \`${receiver}.clone()\``);
  if (isMutable) options.push('swap another value in with `std::mem::replace`');
  return [options.join('; or ')];
}
