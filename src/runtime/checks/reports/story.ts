// The parts that reports of undefined behaviour are told from, each at one of the reader's lines.
import type { SpanLabel } from '../../../compiler/diagnostics/report.ts';
import { lastCharacter, snippet } from '../../../compiler/diagnostics/span.ts';
import type { Holder, Tag } from '../../aliasing/tags.ts';
import { currentSite, siteSpan } from '../../machine/sites.ts';
import { UndefinedBehavior, type Finding } from '../../machine/stops.ts';
import type { Allocation, Pointer } from '../pointer.ts';

/** Anchors on the module page. */
export const RULES = {
  layout: 'memory-layout',
  allocator: 'boxes-and-the-global-allocator',
  zeroSized: 'zero-sized-values',
  validValue: 'a-box-always-holds-a-valid-value',
  foreignCalls: 'one-pointer-as-in-c',
  aliasing: 'considerations-for-unsafe-code',
  boxWritten: 'after-a-write-through-the-box',
  boxMoved: 'after-a-move-of-the-box',
  boxBorrowed: 'after-a-mutable-borrow',
};

export type Step = SpanLabel | null;

export function at(site: number, message: string): Step {
  const span = siteSpan(site);
  return span && { span, message };
}

/** `label` stands at the place that the reader's code has reached. */
export function fault(
  message: string,
  label: string,
  steps: Step[],
  rest: Pick<Finding, 'notes' | 'help' | 'rule'>,
): UndefinedBehavior {
  const here = siteSpan(currentSite());
  const secondary: SpanLabel[] = [];
  for (const step of steps) {
    // Of several things that one expression did, the first says enough.
    const isSamePlace = (span: SpanLabel['span'] | null) => span?.lo === step?.span.lo && span?.hi === step?.span.hi;
    if (step && !secondary.some(({ span }) => isSamePlace(span)))
      secondary.push(isSamePlace(here) ? { ...step, message: `earlier, ${step.message}` } : step);
  }
  return new UndefinedBehavior({ message, label, secondary, ...rest });
}

export const bytes = (count: number) =>
  `${count < 2 ** 53 ? count : `about ${count.toExponential(1)}`} byte${count === 1 ? '' : 's'}`;

export function hex({ address, high }: Pointer): string {
  return `0x${((BigInt(high >>> 0) << 32n) | BigInt(address >>> 0)).toString(16)}`;
}

export const HOLDERS: Record<Holder, string> = {
  variable: 'variable',
  block: 'pointer',
  box: 'Box',
  mutable: 'mutable reference',
  shared: 'shared reference',
  rawMut: 'raw pointer',
  rawConst: 'raw pointer',
};

/** "the variable `x`", "a heap allocation". */
export function describe({ kind, declaration }: Allocation): string {
  if (kind === 'heap') return 'a heap allocation';
  if (kind === 'stack') return declaration?.name ? `the variable \`${declaration.name}\`` : 'a temporary on the stack';
  if (kind === 'code') return 'a function or vtable';
  return kind === 'untracked' ? 'a value on the stack' : `a ${kind}`;
}

export function began(allocation: Allocation): Step {
  const { kind, declaration, site, size } = allocation;
  if (kind === 'heap') return at(site, `${bytes(size)} allocated here`);
  if (!declaration?.span) return null;
  const what = declaration.name
    ? `\`${declaration.name}\` is declared`
    : kind === 'stack'
      ? 'the temporary is made'
      : `the ${kind} is defined`;
  return { span: declaration.span, message: `${what} here` };
}

export function ended({ kind, declaration, endSite }: Allocation): Step {
  if (kind === 'heap') return at(endSite, 'freed here');
  const step = at(endSite, `${declaration?.name ? `\`${declaration.name}\`` : 'the temporary'} goes out of scope here`);
  return step && snippet(step.span).endsWith('}') ? { ...step, span: lastCharacter(step.span) } : step;
}

export function made({ site, holder }: Tag): Step {
  return holder === 'box' ? null : at(site, `the ${HOLDERS[holder]} is made here`);
}

/** Allocated here, pointer made here, freed here. */
export function historyOf(allocation: Allocation, { tag }: Pointer): Step[] {
  return [began(allocation), made(tag), allocation.isLive ? null : ended(allocation)];
}
