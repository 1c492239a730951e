// The HTML of an example. All of it is there before any script runs, so nothing shifts.
import { EDITIONS } from '../../common/editions.ts';
import type { RunResult } from '../../contract.ts';
import type { Chunk } from '../../worker/protocol.ts';
import type { Ending, Fence } from '../authoring/fence.ts';
import { h, type Child, type Markup } from '../dom/markup.ts';
import { codeLines } from '../example/code-markup.ts';
import { markersOf } from '../example/markers.ts';
import { hasUnsafeCode } from '../example/program.ts';
import { resultMarkup } from '../example/result-markup.ts';

export interface BuiltExample {
  id: string;
  /** The heading that it stands under. */
  section: string;
  fence: Fence;
  result: RunResult;
  chunks: Chunk[];
}

const WARNINGS: Record<Ending['outcome'], string | undefined> = {
  ok: undefined,
  'compile-error': 'Does not compile',
  panic: 'Panics',
  abort: 'Aborts',
  'undefined-behavior': 'Undefined behaviour',
};

const button = (action: string, label: string, style = '', attributes = {}): Markup =>
  h(
    'button',
    { type: 'button', class: `button icon-${action} ${style}`.trim(), 'data-action': action, ...attributes },
    h('span', {}, label),
  );

const iconButton = (action: string, label: string, attributes = {}) =>
  button(action, label, 'icon-only', { title: label, ...attributes });

function caption({ ending, title }: Fence): Child {
  const warning = WARNINGS[ending.outcome];
  if (!warning && !title) return null;
  return h(
    'div',
    { class: 'example-caption' },
    warning && h('span', { class: 'badge', 'data-tone': 'bad' }, warning),
    title,
  );
}

function toolbar({ kind, edition, hiddenLines }: Fence): Markup {
  const editions = EDITIONS.map((each) => h('option', { selected: each === edition }, each));
  return h(
    'div',
    { class: 'example-bar' },
    h(
      'div',
      {},
      button('run', 'Run', 'primary', {
        title: 'Ctrl+Enter or ⌘+Enter',
        'aria-keyshortcuts': 'Control+Enter Meta+Enter',
      }),
      button('edit', 'Edit'),
      button('memory', 'Memory', '', { 'aria-expanded': 'false' }),
      button('reset', 'Reset'),
    ),
    h(
      'div',
      {},
      h('span', { class: 'badge edited-badge', hidden: true }, 'Edited'),
      h('select', { 'aria-label': 'Edition', title: 'Rust edition', autocomplete: 'off' }, editions),
      hiddenLines.length > 0 && iconButton('reveal', 'Show hidden lines', { 'aria-pressed': 'false' }),
      kind === 'playground' && [iconButton('open', 'Open a file'), iconButton('download', 'Download')],
      iconButton('copy', 'Copy'),
      iconButton('share', 'Share'),
    ),
  );
}

const standardInput = (): Markup =>
  h(
    'label',
    { class: 'example-stdin' },
    h('span', {}, 'Standard input'),
    h('textarea', { rows: 2, spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' }),
  );

export function exampleMarkup({ id, section, fence, result, chunks }: BuiltExample, base: string): Markup {
  const { source, edition, kind } = fence;
  const aliasing = h(
    'label',
    { class: 'aliasing', hidden: !hasUnsafeCode(source), title: 'Stacked Borrows, a model that is not normative' },
    h('input', { type: 'checkbox', checked: true, autocomplete: 'off' }),
    'Check aliasing',
  );
  return h(
    'rust-example',
    {
      id,
      class: 'not-content',
      role: 'group',
      'aria-label': fence.title ?? (kind === 'playground' ? 'Playground' : 'Example'),
      'data-edition': edition,
      'data-section': section,
      'data-playground': kind === 'playground',
      'data-pagefind-ignore': true,
    },
    caption(fence),
    h(
      'div',
      { class: 'example-code', translate: 'no' },
      h(
        'pre',
        { class: 'code numbered', tabindex: 0 },
        h('code', {}, codeLines(source, fence.hiddenLines, markersOf(result))),
      ),
    ),
    toolbar(fence),
    h('div', { class: 'example-notices', 'aria-live': 'polite' }),
    kind === 'playground' && standardInput(),
    h(
      'div',
      { class: 'example-result', 'data-state': 'built' },
      h(
        'div',
        { class: 'example-status' },
        h('span', { class: 'status-text' }, 'Output recorded at build time'),
        button('stop', 'Stop', 'outlined', { hidden: true }),
        aliasing,
      ),
      h(
        'output',
        { 'aria-live': 'polite' },
        resultMarkup(result, chunks, { program: { source, edition, stdin: '' }, base }),
      ),
    ),
    h('div', { class: 'example-memory', hidden: true }),
  );
}

/** Code that does not run: an `ignore` fence, or a signature with its stability. */
export function listingMarkup({ kind, source, hiddenLines, title, since, feature }: Fence): Markup {
  const stability = [
    since && h('span', { class: 'badge', 'data-tone': 'good' }, `Stable since ${since}`),
    feature && h('span', { class: 'badge', 'data-tone': 'warning' }, 'Unstable: ', h('code', {}, feature)),
  ];
  return h(
    'div',
    { class: `listing not-content ${kind}`, 'data-unstable': Boolean(feature), 'data-pagefind-ignore': true },
    title && h('div', { class: 'example-caption' }, title),
    h(
      'pre',
      { class: 'code', tabindex: kind === 'ignore' && 0, translate: 'no' },
      h('code', {}, codeLines(source, hiddenLines)),
    ),
    (since || feature) && h('div', { class: 'stability' }, stability),
  );
}
