// Characters that reverse the direction of text can make code look other than it reads. They come along with a paste.
import type { Crate } from '../../resolve/defs.ts';

const REVERSING = /[\u202a-\u202e\u2066-\u2069]/g;

export function lintTextDirection({ root, sink }: Crate): void {
  const { file } = root.span;
  for (const { index } of file.text.matchAll(REVERSING)) {
    const before = file.text.slice(file.text.lastIndexOf('\n', index) + 1, index);
    // Anywhere else it is a syntax error; a doc comment counts as a literal.
    const place = /\/\/(?![/!])|\/\*(?![*!])/.test(before.replace(/"[^"]*("|$)|\/\/[/!].*/g, ''))
      ? 'comment'
      : 'literal';
    const report = {
      message: `unicode codepoint changing visible direction of text present in ${place}`,
      span: { file, lo: index, hi: index + 1, expansion: null },
      help: [`remove it, or write it as \`\\u{${file.text.charCodeAt(index).toString(16)}}\``],
    };
    sink.lint(`text_direction_codepoint_in_${place}`, report, 'deny');
  }
}
