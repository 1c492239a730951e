// The package as a user gets it: packed, installed outside the checkout, and run by the Node that runs npm.
import { expect, test } from '@playwright/test';
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

test.describe.configure({ mode: 'default' });

const NODE = process.env.npm_node_execpath ?? process.execPath;
const COMMAND = 'node_modules/unboxed-docs/dist/lib/cli.js';
let cwd;

// Playwright sets FORCE_COLOR, and Node warns on standard error where NO_COLOR is set too.
const env = { ...process.env, FORCE_COLOR: undefined };
const node = (args, input = '') => spawnSync(NODE, args, { cwd, env, input, encoding: 'utf8' });
const unboxed = (args, input = '') => node([COMMAND, ...args.split(' ')], input);
const save = (name, content) => writeFileSync(join(cwd, name), content);

test.beforeAll(() => {
  cwd = mkdtempSync(join(tmpdir(), 'unboxed-'));
  const tarball = execSync(`npm pack --ignore-scripts --silent --pack-destination "${cwd}"`, {
    encoding: 'utf8',
  }).trim();
  save('package.json', '{ "type": "module" }');
  execSync(`npm install --offline --no-audit --no-fund --prefix . ./${tarball}`, { cwd });
});
test.afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test('the library imports, with its types', () => {
  save('use.js', `import { run } from 'unboxed-docs'; console.log(run('print!("{}", Box::new(5));').stdout);`);
  expect(node(['use.js']).stdout).toBe('5\n');

  save(
    'use.ts',
    `import { run, type RunResult } from 'unboxed-docs';\nconst result: RunResult = run('');\nconst wrong: number = run('').stdout;`,
  );
  const { stdout } = node([
    resolve('node_modules/typescript/bin/tsc'),
    ...'--noEmit --pretty false --strict --module nodenext --lib es2022 use.ts'.split(' '),
  ]);
  expect(stdout.trim()).toBe("use.ts(3,7): error TS2322: Type 'string' is not assignable to type 'number'.");
});

test("run gives Rust's streams and exit codes", () => {
  expect(unboxed('run -', 'println!("out"); eprintln!("err");')).toMatchObject({
    status: 0,
    stdout: 'out\n',
    stderr: 'err\n',
  });
  expect(unboxed('run -', 'std::process::exit(9);').status).toBe(9);
  expect(unboxed('run -', 'panic!("no");')).toMatchObject({
    status: 101,
    stderr: expect.stringContaining('panicked at'),
  });
  expect(unboxed('run -', 'std::process::abort();').status).toBe(134);
  expect(unboxed('run -', 'let a: u8 = "";')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error\[E0308\]/),
  });
  expect(unboxed('run - --time-limit 0.5', 'loop {}').status).toBe(4);
});

test('run takes a file as people save it, an edition and standard input, and prints JSON', () => {
  const lines = [
    '#!/usr/bin/env rust',
    'fn main() {',
    '\tlet mut async = String::from("größe',
    '");',
    'std::io::stdin().read_line(&mut async).unwrap();',
    'print!("{}", async); }',
  ];
  save('größe.rs', Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le'));
  const result = JSON.parse(unboxed('run größe.rs --json --edition 2015', 'typed').stdout);
  expect(result).toMatchObject({
    outcome: 'ok',
    stdout: 'größe\ntyped',
    stderr: '',
    exitCode: 0,
    diagnostics: [],
    leaks: [],
  });
});

test('the command explains itself and its refusals', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(execSync('npm exec --offline --prefix . -- unboxed --version', { cwd, encoding: 'utf8' })).toBe(
    `unboxed ${version}\n`,
  );
  expect(unboxed('--help').stdout).toContain('unboxed run FILE');
  save('legacy.rs', Buffer.from('\n// größe', 'latin1'));
  const refusals = {
    'run missing.rs': 'cannot read missing.rs: there is no such file',
    'run .': 'it is a folder',
    'run legacy.rs': 'line 2 has the byte 0xF6',
    'run - --edition 2020': 'there is no edition 2020',
    'run - --fast': "Unknown option '--fast'",
    'serve --port many': '--port takes a number',
    walk: 'there is no command `walk`',
  };
  for (const [args, message] of Object.entries(refusals)) {
    expect(unboxed(args), args).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  }
});

test('serve serves the whole site on loopback, and nothing else', async ({ page }) => {
  const server = spawn(NODE, [COMMAND, 'serve', '--port', '0'], { cwd });
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    await page.goto(url);
    const example = page.locator('rust-example').first();
    await example.getByRole('button', { name: 'Run' }).click();
    await expect(example).toContainText('Ran live');

    for (const path of ['/../lib/cli.js', '/%2e%2e/lib/cli.js', '/..%2f..%2fpackage.json', '/%', '/%00', '/missing/']) {
      const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
      expect(response.resume().statusCode, path).toBe(404);
    }
    expect(unboxed(`serve --port ${port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('already in use'),
    });
  } finally {
    server.kill();
  }
});
