// The library ships with its common words cut to one or two letters, which makes its download smaller and halves the
// text to decompress. A file is spelt out again when it is first read.
const WORD = /[A-Za-z_]\w*/g;
const LOOKS_ABBREVIATED = /^[A-Za-z]{1,2}$/;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** A word used less often than this costs more in the list than it saves. */
const FEWEST_USES = 4;

const shortForms = () => [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))];

function replacer(from: string[], to: string[]): (text: string) => string {
  const table = new Map<string, string>();
  for (let i = 0; i < from.length && i < to.length; i++) table.set(from[i], to[i]);
  return (text) => text.replace(WORD, (word) => table.get(word) ?? word);
}

/** The words to abbreviate, most used first. Any that could be taken for a short form is among them. */
export function chooseWords(text: string): string[] {
  const uses = new Map<string, number>();
  for (const word of text.match(WORD) ?? []) uses.set(word, (uses.get(word) ?? 0) + 1);
  const ranked = [...uses].sort((a, b) => b[1] - a[1]);
  let room = shortForms().length - ranked.filter(([word]) => LOOKS_ABBREVIATED.test(word)).length;
  return ranked
    .filter(([word, count]) => LOOKS_ABBREVIATED.test(word) || (count >= FEWEST_USES && room-- > 0))
    .map(([word]) => word);
}

export const abbreviator = (words: string[]) => replacer(words, shortForms());

export const speller = (words: string[]) => replacer(shortForms(), words);
