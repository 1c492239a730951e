// Capture analysis: which places each closure holds, how and in what order, and which `Fn` traits it can have.
import { editionAtLeast } from '../../diagnostics/span.ts';
import { ERASED, mkRef } from '../make.ts';
import type { Capture, CaptureStep, Closure, Variable } from '../thir.ts';
import type { ClosureDef, FnKind, ParamEnv } from '../ty.ts';
import { restrict, toCapture, truncate, tyAt } from './precision.ts';
import { findUses, type Use, type Uses } from './uses.ts';

const STRENGTH = { shared: 0, unique: 1, mut: 2, value: 3 } as const;

/** Each closure must come after those inside it, and after those that it calls. */
export function analyzeCaptures(closures: Closure[], env: ParamEnv): void {
  const usesByClosure = new Map<ClosureDef, Uses>();
  for (const closure of closures) {
    const { def } = closure;
    const found = findUses(closure, env, usesByClosure);
    usesByClosure.set(def, found);
    const uses = found.uses.map(restrict);
    if (def.kind === null) def.kind = inferKind(closure, uses);
    // Before the 2021 edition, a closure holds every variable that it names, whole.
    const wholes = editionAtLeast(def.span, '2021') ? [] : [...found.mentions];
    const all = [...wholes.map(([variable, span]): Use => ({ variable, path: [], mode: 'shared', span })), ...uses];
    closure.captures = minimize(all.map((use) => toCapture(use, def.isMove, env)));
    def.upvarTys = closure.captures.map((capture) =>
      capture.mode === 'value' ? tyAt(capture) : mkRef(ERASED, capture.mode !== 'shared', tyAt(capture)),
    );
  }
}

function inferKind(closure: Closure, uses: Use[]): FnKind {
  const origin = uses.find(({ mode }) => mode === 'value') ?? uses.find(({ mode }) => mode !== 'shared');
  if (!origin) return 'Fn';
  closure.kindOrigin = { variable: origin.variable, span: origin.span };
  return origin.mode === 'value' ? 'FnOnce' : 'FnMut';
}

function fieldIndex(step: CaptureStep): number {
  return step.kind === 'field' ? step.index : -1;
}

/** Zero when one place lies inside the other; otherwise, which comes first in their common parent. */
function comparePaths(a: Capture, b: Capture): number {
  for (let i = 0; i < a.path.length && i < b.path.length; i++) {
    const difference = fieldIndex(a.path[i]) - fieldIndex(b.path[i]);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Folds each capture into any that holds a place around it. Variables keep the order of their first use. */
function minimize(captures: Capture[]): Capture[] {
  const byVariable = new Map<Variable, Capture[]>();
  for (const capture of captures) {
    const known = byVariable.get(capture.variable) ?? [];
    const overlapping = known.filter((other) => comparePaths(other, capture) === 0);
    const merged = overlapping.reduceRight((inner, earlier) => merge(earlier, inner), capture);
    byVariable.set(capture.variable, [...known.filter((other) => !overlapping.includes(other)), merged]);
  }
  return [...byVariable.values()].flatMap((group) => group.sort(comparePaths));
}

function merge(first: Capture, second: Capture): Capture {
  const length = Math.min(first.path.length, second.path.length);
  const [a, b] = [truncate(first, length), truncate(second, length)];
  const { mode, span } = STRENGTH[b.mode] > STRENGTH[a.mode] ? b : a;
  return { variable: first.variable, path: first.path.slice(0, length), mode, span };
}
