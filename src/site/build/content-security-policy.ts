// Gives a page its content security policy, which admits the page's own inline scripts by their hashes.
import { createHash } from 'node:crypto';
import { parse } from 'node-html-parser';

export function withPolicy(html: string): string {
  const hashes = parse(html)
    .querySelectorAll('script:not([src])')
    .map(({ rawText }) => `'sha256-${createHash('sha256').update(rawText).digest('base64')}'`);
  const policy = [
    "default-src 'self'",
    // Search is WebAssembly. The engine's generated code needs no allowance: a worker does not inherit this policy.
    `script-src 'self' 'wasm-unsafe-eval' ${[...new Set(hashes)].join(' ')}`,
    // Monaco and Starlight set styles inline.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  const charset = /<meta charset=[^>]*>/.exec(html);
  if (!charset) throw new Error('A page has no <meta charset> to put its content security policy after.');
  return html.replace(charset[0], () => `${charset[0]}<meta http-equiv="Content-Security-Policy" content="${policy}">`);
}
