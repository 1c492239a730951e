// The fixed parts of the Memory view: its controls, and the places that each step fills.
import type { Trace } from '../../index.ts';
import { MOST_STEPS } from '../../runtime/trace/format.ts';
import { h, type Markup } from '../dom/markup.ts';
import { count } from './scene/tokens.ts';

const LATER_ENDINGS: Partial<Record<Trace['outcome'], string>> = {
  ok: 'to its end',
  panic: 'and later panicked',
  abort: 'and later aborted',
  'undefined-behavior': 'into undefined behaviour',
};

function iconButton(action: string, label: string): Markup {
  return h(
    'button',
    { type: 'button', class: `button icon-only icon-${action}`, 'data-memory': action, title: label },
    h('span', {}, label),
  );
}

function truncation({ steps, outcome }: Trace): string {
  const reason =
    steps.length === MOST_STEPS
      ? `after ${count(MOST_STEPS)} steps, the most that a trace holds`
      : 'here, since it was taking too long';
  return `Recording stopped ${reason}. The program ran on ${LATER_ENDINGS[outcome] ?? 'until it was stopped'}.`;
}

export function frameMarkup(trace: Trace): Markup {
  const textButton = (action: string, label: string): Markup =>
    h('button', { type: 'button', class: 'button outlined', 'data-memory': action }, label);
  return h(
    'div',
    { class: 'memory-view', role: 'group', 'aria-label': 'Memory, step by step' },
    h(
      'div',
      { class: 'memory-controls' },
      h(
        'div',
        {},
        iconButton('first', 'First step'),
        iconButton('back', 'Previous step'),
        iconButton('forward', 'Next step'),
        iconButton('last', 'Last step'),
      ),
      h('input', { type: 'range', min: 1, max: trace.steps.length, 'aria-label': 'Step' }),
      h('span', { class: 'memory-position', style: `min-width:${count(trace.steps.length).length * 2 + 3}ch` }),
      h(
        'div',
        { class: 'memory-jumps' },
        textButton('allocation', 'Next allocation'),
        textButton('free', 'Next free'),
        iconButton('download', 'Download as SVG'),
      ),
    ),
    trace.truncated && h('p', { class: 'notice', 'data-tone': 'warning' }, truncation(trace)),
    h(
      'div',
      { class: 'memory-story' },
      h('p', { class: 'memory-line' }),
      h('p', { class: 'memory-caption', role: 'status' }),
    ),
    h('div', {
      class: 'memory-canvas',
      tabindex: 0,
      role: 'group',
      'aria-label': 'Picture. The left and right arrow keys step; up and down select a value.',
    }),
    h('dl', { class: 'memory-totals' }),
    h(
      'div',
      { class: 'memory-section memory-bytes' },
      h('label', {}, 'Bytes of', h('select')),
      h('div', { class: 'memory-layout' }),
    ),
    h(
      'div',
      { class: 'memory-section memory-output' },
      h('p', {}, 'Output so far'),
      h('pre', { tabindex: 0, role: 'group', 'aria-label': 'Output so far' }),
    ),
    h(
      'details',
      { class: 'memory-section' },
      h('summary', {}, 'This step as text'),
      h('div', { class: 'memory-words' }),
    ),
  );
}

/** What stands in for the view when there is nothing to step through. */
export function emptyMarkup({ outcome, diagnostics }: Trace): Markup {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const why =
    outcome === 'compile-error'
      ? 'This program does not compile, so it never uses any memory'
      : 'There is nothing to draw';
  return h(
    'p',
    { class: 'memory-waiting', role: 'status' },
    error ? `${why}: ${error.message} (line ${error.line}).` : `${why}.`,
  );
}
