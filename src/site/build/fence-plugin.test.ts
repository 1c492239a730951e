import { pathToFileURL } from 'node:url';
import { mdxToJs } from 'satteri';
import { expect, test } from 'vitest';
import { fencePlugin } from './fence-plugin.ts';

const build = async (...lines) =>
  (await mdxToJs(lines.join('\n'), { mdastPlugins: [fencePlugin('/')], fileURL: pathToFileURL('page.mdx') })).code;

test("an example's output is put in the page", async () => {
  expect(await build('```rust', 'println!("{}", 6 * 7);', '```')).toContain('>42\\n<');
});

test('an example that does not end as declared fails the build, by file and line', async () => {
  await expect(build('Prose.', '', '```rust,should_panic', 'let a = 1;', '```')).rejects.toThrow(
    'page.mdx:3: this example should end as panic, but ends as ok',
  );
});

test('an `ignore` fence is not run', async () => {
  expect(await build('```rust,ignore', 'not Rust at all', '```')).not.toContain('rust-example');
});
