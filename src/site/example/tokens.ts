// Colours Rust a line at a time. The build, the page and Monaco all use it, so code looks the same in each.

export const TOKEN_KINDS = ['keyword', 'type', 'function', 'macro', 'string', 'number', 'comment', 'meta'] as const;

export interface Token {
  kind: (typeof TOKEN_KINDS)[number] | 'plain';
  text: string;
}

/** What a line leaves open: nothing (''), a block comment (one `*` a level), `"`, or a raw string (`r"` and its hashes). */
export type LineState = string;

const KEYWORDS =
  'as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move mut ' +
  'pub ref return self static struct super trait true type union unsafe use where while';
const NAME = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const sticky = (pattern: string) => new RegExp(pattern, 'uy');
const words = (pattern: string) => sticky(String.raw`(?:${pattern})(?!\p{ID_Continue})`);

const RULES: [RegExp, Token['kind']][] = [
  [/\/\/.*/y, 'comment'],
  [/#!?\[[^\]]*\]?/y, 'meta'],
  [/b?'(?:[^'\\]|\\(?:u\{\w*\}|x\w\w|.))'/uy, 'string'],
  [sticky(`'${NAME}`), 'meta'],
  [/\d\w*(?:\.\d\w*)?/y, 'number'],
  [words(KEYWORDS.replaceAll(' ', '|')), 'keyword'],
  [words('[iu](?:8|16|32|64|128|size)|f32|f64|bool|char|str'), 'type'],
  [sticky(`${NAME}!(?!=)`), 'macro'],
  [/\p{Lu}\p{ID_Continue}*/uy, 'type'],
  [sticky(String.raw`(?<=\bfn )${NAME}|${NAME}(?=\(|::<)`), 'function'],
  [sticky(String.raw`${NAME}|\s+|[^]`), 'plain'],
];
const OPENER = /\/\*|[bc]?"|[bc]?r(#*)"/y;

function matchAt(pattern: RegExp, line: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(line);
}

/** Scans an open comment or string to its end, or to the line's. */
function scanOpen(line: string, start: number, open: LineState): [end: number, state: LineState] {
  if (open.startsWith('r')) {
    const close = line.indexOf(open.slice(1), start);
    return close < 0 ? [line.length, open] : [close + open.length - 1, ''];
  }
  let state = open;
  const marks = open === '"' ? /\\.|"/g : /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let mark; state && (mark = marks.exec(line));) {
    if (mark[0] === '/*') state += '*';
    else if (!mark[0].startsWith('\\')) state = state.slice(1);
  }
  return [state ? line.length : marks.lastIndex, state];
}

export function tokenizeLine(line: string, startState: LineState): { tokens: Token[]; state: LineState } {
  const tokens: Token[] = [];
  let state = startState;
  let index = 0;
  const take = (kind: Token['kind'], end: number) => {
    const last = tokens.at(-1);
    if (last?.kind === kind) last.text += line.slice(index, end);
    else tokens.push({ kind, text: line.slice(index, end) });
    index = end;
  };
  while (index < line.length) {
    const opener = state ? null : matchAt(OPENER, line, index);
    if (opener) state = opener[0] === '/*' ? '*' : opener[1] === undefined ? '"' : `r"${opener[1]}`;
    if (state) {
      const kind = state.startsWith('*') ? 'comment' : 'string';
      const [end, next] = scanOpen(line, index + (opener?.[0].length ?? 0), state);
      state = next;
      take(kind, end);
      continue;
    }
    for (const [pattern, kind] of RULES) {
      if (!matchAt(pattern, line, index)) continue;
      take(kind, pattern.lastIndex);
      break;
    }
  }
  return { tokens, state };
}
