// Reports a value whose type holds ever larger instances of itself, so that no drop code can be made for it (E0320).
import { showTy } from '../../types/print.ts';
import { hasEndlessDrop } from '../regions/drop-check.ts';
import type { Subject } from '../subject.ts';

export function checkDroppable(subject: Subject): void {
  const local = subject.body.locals.find(
    ({ ty }, id) => subject.accesses.of(id).some(({ action }) => action === 'drop') && hasEndlessDrop(ty, subject.env),
  );
  if (!local) return;
  subject.error({
    code: 'E0320',
    message: `overflow while adding drop-check rules for \`${showTy(local.ty)}\``,
    span: local.span,
    notes: ['the type holds itself with other type arguments, and those with others again, without end'],
  });
}
