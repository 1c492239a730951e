// Reads a `rust` code fence: rustdoc's attributes and hidden lines, and our own few (docs/writing-pages.md).
import { DEFAULT_EDITION, isEdition } from '../../common/editions.ts';
import type { Edition } from '../../contract.ts';

/** How an example says that it ends. */
export type Ending =
  | { outcome: 'ok'; exitCode: number }
  | { outcome: 'compile-error'; code?: string }
  | { outcome: 'panic' | 'abort' | 'undefined-behavior' };

export interface Fence {
  kind: 'example' | 'playground' | 'ignore' | 'signature';
  /** The program as it runs: hidden lines included, without their `# ` or any diagram marker. */
  source: string;
  hiddenLines: number[];
  /** The lines after which the page shows a diagram of memory. */
  diagramLines: number[];
  edition: Edition;
  ending: Ending;
  title?: string;
  since?: string;
  feature?: string;
}

/** A page's author must mend something; the message says what. */
export class AuthoringError extends Error {}

const ENDINGS = new Map<string, Ending>([
  ['compile_fail', { outcome: 'compile-error' }],
  ['should_panic', { outcome: 'panic' }],
  ['should_abort', { outcome: 'abort' }],
  ['undefined_behavior', { outcome: 'undefined-behavior' }],
]);
const KNOWN = `${[...ENDINGS.keys()].join(', ')}, E0000, exit_code=N, edition2021, ignore, signature, since=, feature=, title=""`;
const DIAGRAM_MARKER = /\s*\/\/ \[!memory\]\s*$/;

/** Returns null for a fence in another language. `info` is everything after the opening backticks. */
export function parseFence(info: string, text: string): Fence | null {
  const [language, ...attributes] = info.match(/(?:[^\s,"]|"[^"]*")+/g) ?? [];
  if (language !== 'rust') return null;
  const fence: Fence = {
    kind: 'example',
    edition: DEFAULT_EDITION,
    ending: { outcome: 'ok', exitCode: 0 },
    ...readLines(text),
  };
  const isErrorCode = (attribute: string) => /^E\d{4}$/.test(attribute);
  for (const attribute of attributes) if (!isErrorCode(attribute)) applyAttribute(fence, attribute);
  const code = attributes.find(isErrorCode);
  if (code) {
    if (fence.ending.outcome !== 'compile-error') throw new AuthoringError(`\`${code}\` needs \`compile_fail\` too.`);
    fence.ending = { outcome: 'compile-error', code };
  }
  return fence;
}

function applyAttribute(fence: Fence, attribute: string): void {
  const [, name, value] = /^(\w+)="?(.*?)"?$/.exec(attribute) ?? [];
  const edition = /^edition(.*)/.exec(attribute)?.[1];
  const ending: Ending | undefined =
    name === 'exit_code' && /^\d+$/.test(value) ? { outcome: 'ok', exitCode: Number(value) } : ENDINGS.get(attribute);
  if (ending) {
    if (fence.ending.outcome !== 'ok') throw new AuthoringError(`\`${attribute}\` declares a second ending.`);
    fence.ending = ending;
  } else if (isEdition(edition)) fence.edition = edition;
  else if (attribute === 'ignore' || attribute === 'signature' || attribute === 'playground') fence.kind = attribute;
  else if (name === 'title' || name === 'since' || name === 'feature') fence[name] = value;
  else throw new AuthoringError(`\`${attribute}\` is not a fence attribute. There are: ${KNOWN}.`);
}

function readLines(text: string): Pick<Fence, 'source' | 'hiddenLines' | 'diagramLines'> {
  const hiddenLines: number[] = [];
  const diagramLines: number[] = [];
  const lines = text.split(/\r?\n/).map((written, index) => {
    if (DIAGRAM_MARKER.test(written)) diagramLines.push(index + 1);
    const line = written.replace(DIAGRAM_MARKER, '');
    if (/^\s*##/.test(line)) return line.replace('##', '#');
    if (!/^\s*#( |$)/.test(line)) return line;
    hiddenLines.push(index + 1);
    return line.replace(/# ?/, '');
  });
  return { source: lines.join('\n'), hiddenLines, diagramLines };
}
