// Character properties and case mapping, from the host's own Unicode tables.

/** Answers for ASCII from a table, since a regular expression costs far more. */
function property(pattern: RegExp): (code: number) => boolean {
  const test = (code: number) => pattern.test(String.fromCodePoint(code));
  const ascii: boolean[] = [];
  return (code) => (code < 128 ? (ascii[code] ??= test(code)) : test(code));
}

function caseMapping(code: number, upper: boolean, index: number): number {
  if (code < 128) {
    if (index > 0) return 0;
    const first = upper ? 97 : 65;
    return code >= first && code < first + 26 ? code ^ 32 : code;
  }
  const text = String.fromCodePoint(code);
  return Array.from(upper ? text.toUpperCase() : text.toLowerCase())[index]?.codePointAt(0) ?? 0;
}

export const UNICODE = {
  is_alphabetic: property(/\p{Alphabetic}/u),
  is_numeric: property(/\p{N}/u),
  is_lowercase: property(/\p{Lowercase}/u),
  is_uppercase: property(/\p{Uppercase}/u),
  is_cased: property(/\p{Cased}/u),
  is_case_ignorable: property(/\p{Case_Ignorable}/u),
  is_printable: property(/[^\p{C}\p{Z}]| /u),
  is_grapheme_extend: property(/\p{Grapheme_Extend}/u),
  case_mapping: caseMapping,
};
