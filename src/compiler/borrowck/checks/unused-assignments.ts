// The `unused_assignments` lint, for variables that nothing but the body's own statements can read.
import type { Sink } from '../../diagnostics/report.ts';
import { encloses, snippet } from '../../diagnostics/span.ts';
import { needsDrop } from '../../types/traits/contents.ts';
import type { Access } from '../flow/accesses.ts';
import { holds } from '../flow/intervals.ts';
import { Subject } from '../subject.ts';

/** Each assignment costs a walk over the body. */
const MOST_ASSIGNMENTS = 50;

export function lintUnusedAssignments({ body, accesses, points, env }: Subject, sink: Sink): void {
  // A reference ends at the next assignment, but a raw pointer could read any of them.
  if (body.locals.some(({ ty }) => ty.kind === 'ptr')) return;
  body.locals.forEach(({ variable, ty, role }, local) => {
    if (!variable?.mutable || variable.synthetic || variable.name.startsWith('_') || role?.kind === 'matched') return;
    const all = accesses.of(local);
    const isWhole = ({ action, place }: Access) => action === 'assign' && place.projections.length === 0;
    const assignments = all.filter(isWhole);
    if (assignments.length < 2 || assignments.length > MOST_ASSIGNMENTS || needsDrop(ty, env)) return;

    const isDeclaration = ({ action, span }: Access) =>
      action === 'fakeRead' && span.lo <= variable.span.lo && variable.span.hi <= span.hi;
    const reads = all.filter(
      (access) => !isWhole(access) && !access.action.startsWith('storage') && !isDeclaration(access),
    );
    if (!reads.some((read) => !assignments.some(({ span }) => encloses(span, read.span)))) return;
    for (const { point, span } of assignments) {
      const reached = points.reachedFrom(points.after(point, false), assignments);
      if (reads.some((read) => holds(reached, read.point)) || snippet(span).includes('\n')) continue;
      sink.lint('unused_assignments', {
        message: `value assigned to \`${variable.name}\` is never read`,
        span,
        help: ['it is overwritten, or goes out of scope, first'],
      });
    }
  });
}
