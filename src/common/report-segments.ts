// Splits a diagnostic in rustc's layout into the parts that a terminal or a page colours.

export type SegmentKind = 'plain' | 'prose' | 'severity' | 'headline' | 'gutter' | 'primary' | 'secondary' | 'advice';

export interface Segment {
  kind: SegmentKind;
  text: string;
}

/** Each pattern's groups cover a whole line, and take these kinds in order. */
const LINE_SHAPES: [RegExp, SegmentKind[]][] = [
  [/^((?:error|warning)(?:\[\w+\])?)(:.*)$/s, ['severity', 'headline']],
  [/^(help|note)(:.*)$/s, ['advice', 'prose']],
  [/^(\s*(?:-->|:::)|\s*\d+ [|+~-]|\.\.\.)(.*)$/s, ['gutter', 'plain']],
  [/^(\s*=)( \w+)(:.*)$/s, ['gutter', 'advice', 'prose']],
  [/^(\s*\|)([\s|_-]*)(\^.*)$/s, ['gutter', 'secondary', 'primary']],
  [/^(\s*\|)(.*)$/s, ['gutter', 'secondary']],
];

/** The segments of each line. */
export function segmentReport(rendered: string): Segment[][] {
  return rendered
    .trimEnd()
    .split(/(?<=\n)/)
    .map((line): Segment[] => {
      for (const [pattern, kinds] of LINE_SHAPES) {
        const match = pattern.exec(line);
        if (match) return kinds.map((kind, index) => ({ kind, text: match[index + 1] }));
      }
      return [{ kind: 'plain', text: line }];
    });
}
