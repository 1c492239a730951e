// What an editor asks: the type of the variable under the pointer, and what may follow a `.` or `::`.
import { bodiesOf, parseAndResolve, readerFile } from '../compiler/compile.ts';
import { offsetOf, rangeOf } from '../compiler/diagnostics/position.ts';
import type { Span } from '../compiler/diagnostics/span.ts';
import type { BodyDef, Crate } from '../compiler/resolve/defs.ts';
import { completionsAt, CURSOR_NAME } from '../compiler/types/editor/completions.ts';
import { variableAt } from '../compiler/types/editor/variables.ts';
import { checkItems } from '../compiler/types/checks/index.ts';
import { typedBody } from '../compiler/types/infer/index.ts';
import { monoEnv } from '../compiler/types/items/index.ts';
import { showTy } from '../compiler/types/print.ts';
import { isSized, monomorphize } from '../compiler/types/traits/queries.ts';
import { Has, type Ty } from '../compiler/types/ty.ts';
import type { CheckOptions, Completion, Hover, Position } from '../contract.ts';
import { layoutOf } from '../runtime/index.ts';
import { attempt } from './attempt.ts';

const holds = ({ lo, hi, file }: Span, offset: number) => file.isLibrary || (lo <= offset && offset <= hi);

function bodiesAround(crate: Crate, offset: number): BodyDef[] {
  return bodiesOf(crate.defs).filter(
    (def) => def.kind === 'anonConst' || def.node.span.expansion !== null || holds(def.node.span, offset),
  );
}

function layoutIfFixed(ty: Ty, crate: Crate): Hover['layout'] {
  if (ty.flags & (Has.param | Has.error)) return undefined;
  const concrete = monomorphize(ty, [], crate);
  if (!isSized(concrete, monoEnv(crate))) return undefined;
  const { size, align } = layoutOf(concrete, crate);
  return { size, align };
}

export function hover(text: string, position: Position, options: CheckOptions = {}): Hover | null {
  let answer: Hover | null = null;
  attempt(text, options, (source) => {
    const { crate } = parseAndResolve(source);
    const offset = offsetOf(source.file, position);
    checkItems(crate);
    for (const def of bodiesAround(crate, offset)) {
      const found = variableAt(typedBody(def), offset);
      if (!found || found.variable.ty.kind === 'error') continue;
      const { name, ty } = found.variable;
      answer = { ...rangeOf(found.span), name, type: showTy(ty) };
      // The layout of a broken type may fail, and the answer then stands without it.
      answer.layout = layoutIfFixed(ty, crate);
      return;
    }
  });
  return answer;
}

export function complete(text: string, position: Position, options: CheckOptions = {}): Completion[] {
  const offset = offsetOf(readerFile(text, '2024'), position);
  const before = text.slice(0, offset).replace(/[\p{XID_Continue}]{0,200}$/u, '');
  const isMember = /(?<!\.)\.\s{0,200}$/.test(before.slice(-202));
  if (!isMember && !before.trimEnd().endsWith('::')) return [];
  const after = text.slice(offset).replace(/^\p{XID_Continue}+/u, '');
  // A name that nothing has is looked up at the caret, and the failed lookup tells what was there to find.
  const probe = CURSOR_NAME + (isMember && !after.startsWith('(') ? '()' : '');
  // A line being typed often lacks its `;`, or the brackets that close it.
  for (const ending of ['', ';', ');', '));']) {
    const { end } = attempt(before + probe + ending + after, options, (source) => {
      const { crate } = parseAndResolve(source);
      return completionsAt(crate, bodiesAround(crate, before.length));
    });
    if ('value' in end && end.value.length) return end.value;
  }
  return [];
}
