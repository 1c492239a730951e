// What an example's <output> holds, whether the build ran the program or the reader did.
import { count } from '../../common/count.ts';
import { summariseLeaks } from '../../common/leaks.ts';
import { segmentReport, type Segment } from '../../common/report-segments.ts';
import type { Diagnostic, Leak, RunResult } from '../../contract.ts';
import type { Chunk } from '../../worker/protocol.ts';
import { h, type Child } from '../dom/markup.ts';
import { rustPlaygroundLink } from '../share/rust-playground.ts';
import { explanationOf } from './markers.ts';
import type { Program } from './program.ts';
import { foldOutput } from './transcript.ts';

export interface ResultContext {
  program: Program;
  base: string;
  unfolded?: boolean;
}

type Tone = 'good' | 'bad' | 'neutral';

const MOST_DIAGNOSTICS = 50;

export const actionButton = (action: string, label: string): Child =>
  h('button', { type: 'button', class: 'button outlined', 'data-action': action }, label);

export const verdict = (tone: Tone, headline: string, ...rest: Child[]): Child =>
  h('span', { class: 'verdict', 'data-tone': tone }, h('strong', {}, headline), ' ', rest);

const locationButton = (text: string, line: number | string, column: number | string = 1): Child =>
  h(
    'button',
    { type: 'button', class: 'location', 'data-action': 'go-to', 'data-line': line, 'data-column': column },
    text,
  );

const externalLink = (href: string, text: string): Child => h('a', { href, target: '_blank', rel: 'noreferrer' }, text);

/** Makes each `main.rs:3:9` a button that moves the caret. */
function withLocations(text: string): Child {
  return text.split(/((?:\bsrc\/)?\bmain\.rs:\d+:\d+)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const [, line, column] = piece.split(':');
    return locationButton(piece, line, column);
  });
}

export function outputMarkup(chunks: Chunk[], unfolded = false): Child {
  if (chunks.length === 0) return null;
  const show = (some: Chunk[]) =>
    some.map(({ stream, text }) => h('span', { class: stream }, stream === 'stderr' ? withLocations(text) : text));
  const { head, tail, omittedCharacters } = unfolded
    ? { head: chunks, tail: [], omittedCharacters: 0 }
    : foldOutput(chunks);
  const fold =
    omittedCharacters > 0 &&
    h(
      'span',
      { class: 'fold' },
      `${count(omittedCharacters, 'character')} folded away `,
      actionButton('unfold', 'Show all'),
    );
  return h('samp', { class: 'printed' }, show(head), fold, show(tail));
}

function diagnosticMarkup({ rendered, severity, code, rule }: Diagnostic, base: string): Child {
  const explanation = explanationOf(code);
  const segmentMarkup = ({ kind, text }: Segment): Child => {
    if (kind === 'plain' || kind === 'prose') return withLocations(text);
    const linked = kind === 'severity' && code && explanation && text.includes(code);
    return h('span', { class: `r-${kind}` }, linked ? [`${severity}[`, externalLink(explanation, code), ']'] : text);
  };
  const lines = segmentReport(rendered).map((line) => {
    const isSentence = line.some(({ kind }) => kind === 'prose' || kind === 'headline');
    return isSentence ? h('span', { class: 'r-sentence' }, line.map(segmentMarkup)) : line.map(segmentMarkup);
  });
  return [
    h('samp', { class: 'report', 'data-severity': severity }, lines),
    rule && h('a', { class: 'rule-link', href: `${base}#${rule.replace(/^#/, '')}` }, 'Read the rule that this breaks'),
  ];
}

function leakMarkup(leaks: Leak[]): Child {
  if (leaks.length === 0) return null;
  const { headline, sites, moreSites } = summariseLeaks(leaks);
  const places = sites.map(({ line, text }, index) => [
    index > 0 && '; ',
    `${text} from `,
    locationButton(`line ${line}`, line),
  ]);
  return verdict(
    'neutral',
    'Leak.',
    headline,
    ' ',
    places,
    moreSites > 0 && `; and ${count(moreSites, 'more line')}`,
    '.',
  );
}

function endingMarkup(result: RunResult, printed: boolean, { program, base }: ResultContext): Child {
  const elsewhere = externalLink(rustPlaygroundLink(program), 'Try it on the Rust Playground');
  switch (result.outcome) {
    case 'ok':
      if (result.exitCode) return verdict('bad', `Exited with code ${result.exitCode}.`);
      return !printed && verdict('good', 'Success.', 'The program finished without printing anything.');
    case 'compile-error':
      return verdict('bad', 'Does not compile.');
    case 'panic':
      return verdict('bad', 'Panicked.', 'Exit code 101.');
    case 'abort':
      return verdict('bad', 'Aborted.', 'No destructors ran after this point.');
    case 'undefined-behavior':
      return verdict('bad', 'Undefined behaviour.', 'A native build might crash here, or seem to work.');
    case 'unsupported':
      return verdict(
        'neutral',
        'Not supported here.',
        elsewhere,
        ', or see ',
        h('a', { href: `${base}what-runs-here/` }, 'what runs here'),
        '.',
      );
    case 'limit':
      return verdict(
        'neutral',
        'Stopped at a limit.',
        result.limit === 'timeMs' && actionButton('more-time', 'Allow more time'),
      );
    case 'internal-error':
      return verdict('neutral', 'This is a bug in Unboxed, not in your program.', elsewhere, '.');
  }
}

export function resultMarkup(result: RunResult, chunks: Chunk[], context: ResultContext): Child {
  const shown = result.diagnostics.slice(0, MOST_DIAGNOSTICS);
  const unshown = result.diagnostics.length - shown.length;
  // What the compiler said comes before the output, and what stopped the program after it.
  const stoppedIt = ({ severity }: Diagnostic) => severity === 'error' && result.outcome !== 'compile-error';
  const reports = (some: Diagnostic[]) => some.map((diagnostic) => diagnosticMarkup(diagnostic, context.base));
  return [
    reports(shown.filter((diagnostic) => !stoppedIt(diagnostic))),
    unshown > 0 && h('span', { class: 'fold' }, `and ${count(unshown, 'more message')}`),
    outputMarkup(chunks, context.unfolded),
    reports(result.diagnostics.filter(stoppedIt)),
    endingMarkup(result, chunks.length > 0, context),
    leakMarkup(result.leaks),
  ];
}
