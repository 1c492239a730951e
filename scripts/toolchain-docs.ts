// Finds and reads the installed Rust toolchain's documentation.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const askRustc = (...args: string[]) => execFileSync('rustc', args, { encoding: 'utf8' }).trim();

export function rustcVersion(): string {
  return askRustc('--version').split(' ')[1];
}

export function docsFolder(): string {
  const folder = join(askRustc('--print', 'sysroot'), 'share/doc/rust/html');
  if (!existsSync(folder)) throw new Error('The toolchain has no documentation: run `rustup component add rust-docs`.');
  return folder;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

export function decodeEntities(html: string): string {
  return html.replace(
    /&(?:#x([\da-f]+)|#(\d+)|([a-z]+));/gi,
    (entity, hex?: string, decimal?: string, name?: string) =>
      name ? (ENTITIES[name] ?? entity) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}

export function plainText(html: string): string {
  return decodeEntities(html.replace(/<[^>]*>/g, ''));
}
