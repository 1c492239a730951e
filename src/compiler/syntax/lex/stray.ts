// Explains characters that are not Rust, most of which arrive by pasting from a web page or word processor.

/** A character's name, and the ASCII that it passes for. */
const LOOKALIKES = new Map<string, [name: string, ascii: string]>([
  ['\u00a0', ['No-Break Space', ' ']],
  ['\u00ad', ['Soft Hyphen', ' ']],
  ['\u2002', ['En Space', ' ']],
  ['\u2003', ['Em Space', ' ']],
  ['\u2009', ['Thin Space', ' ']],
  ['\u200b', ['Zero Width Space', ' ']],
  ['\u200c', ['Zero Width Non-Joiner', ' ']],
  ['\u200d', ['Zero Width Joiner', ' ']],
  ['\u202f', ['Narrow No-Break Space', ' ']],
  ['\u2060', ['Word Joiner', ' ']],
  ['\u3000', ['Ideographic Space', ' ']],
  ['\ufeff', ['Byte Order Mark', ' ']],
  ['\u2010', ['Hyphen', '-']],
  ['\u2011', ['Non-Breaking Hyphen', '-']],
  ['–', ['En Dash', '-']],
  ['—', ['Em Dash', '-']],
  ['−', ['Minus Sign', '-']],
  ['‘', ['Left Single Quotation Mark', "'"]],
  ['’', ['Right Single Quotation Mark', "'"]],
  ['´', ['Acute Accent', "'"]],
  ['`', ['Grave Accent', "'"]],
  ['“', ['Left Double Quotation Mark', '"']],
  ['”', ['Right Double Quotation Mark', '"']],
  ['„', ['Double Low-9 Quotation Mark', '"']],
  ['\u037e', ['Greek Question Mark', ';']],
  ['…', ['Horizontal Ellipsis', '..']],
  ['×', ['Multiplication Sign', '*']],
  ['÷', ['Division Sign', '/']],
  ['≠', ['Not Equal To', '!=']],
  ['≤', ['Less-Than or Equal To', '<=']],
  ['≥', ['Greater-Than or Equal To', '>=']],
  ['→', ['Rightwards Arrow', '->']],
  ['⇒', ['Rightwards Double Arrow', '=>']],
  ['。', ['Ideographic Full Stop', '.']],
]);

const CURLY_QUOTED = /[“”„][^“”"\n]{0,1000}[“”"]|[‘’]\\?[^‘’\n][‘’]/uy;
const INVISIBLE = /[\p{Z}\p{C}]/u;

export interface Stray {
  length: number;
  message: string;
  help: string[];
  /** The token to go on with: empty for none, and null where what follows can no longer be trusted. */
  standIn: string | null;
}

function lookalike(character: string): [name: string, ascii: string] | undefined {
  const isFullwidth = character >= '\uff01' && character <= '\uff5e';
  return isFullwidth ? ['a fullwidth form', character.normalize('NFKC')] : LOOKALIKES.get(character);
}

export function describeStray(text: string, start: number): Stray {
  const code = text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(code);
  const message = `unknown start of token: ${code > 32 && code < 127 ? character : `\\u{${code.toString(16)}}`}`;
  let length = character.length;
  while (text.startsWith(character, start + length)) length += character.length;
  const stray = (help: string | null, standIn: string | null) => ({
    length,
    message,
    help: help ? [help] : [],
    standIn,
  });

  CURLY_QUOTED.lastIndex = start;
  if (CURLY_QUOTED.test(text)) {
    length = CURLY_QUOTED.lastIndex - start;
    const quote = '‘’'.includes(character) ? "'" : '"';
    return stray(
      `these are curly quotes, as a word processor writes them; Rust needs straight ones: ${quote}`,
      `${quote} ${quote}`,
    );
  }
  if (text.startsWith('```', start)) return stray('this is a Markdown code fence: leave its line out', null);
  if (code === 0 || code === 0xfffd) return stray('the file may not be UTF-8: save it in that encoding', null);
  const [name, ascii] = lookalike(character) ?? [];
  if (ascii === ' ' || INVISIBLE.test(character)) {
    return stray(
      `there is an invisible character here${name ? ` (${name})` : ''}: delete it, or type a plain space`,
      '',
    );
  }
  if (!ascii) return stray(null, null);
  return stray(
    `\`${character}\` (${name}) looks like \`${ascii}\`, but is another character`,
    /^[-+*/!<>=.,;:&|?]+$/.test(ascii) ? ascii : null,
  );
}
