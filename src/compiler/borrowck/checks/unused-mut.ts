// The `unused_mut` lint.
import type { Sink } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { Findings } from '../subject.ts';

/** From the `mut` to the end of the name. */
function withKeyword(span: Span): Span {
  const keyword = /\bmut\s+$/.exec(span.file.text.slice(Math.max(0, span.lo - 40), span.lo));
  return keyword ? { ...span, lo: span.lo - keyword[0].length } : span;
}

export function lintUnusedMut({ checked, mutated }: Findings, sink: Sink): void {
  const unused = checked.flatMap((subject) =>
    subject.body.locals.flatMap(({ variable }, local) => {
      if (!variable?.mutable || variable.synthetic || variable.name.startsWith('_') || mutated.has(variable)) return [];
      const getsValue =
        subject.isArgument(local) || subject.accesses.of(local).some(({ action }) => action === 'assign');
      return getsValue ? [variable] : [];
    }),
  );
  for (const { name, span } of unused.sort((a, b) => a.span.lo - b.span.lo)) {
    sink.lint('unused_mut', {
      message: 'variable does not need to be mutable',
      span: withKeyword(span),
      help: [`nothing changes \`${name}\`, so the \`mut\` can go`],
    });
  }
}
