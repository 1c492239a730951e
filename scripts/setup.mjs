// Installs the dependencies if any is missing or out of date. Plain JavaScript: it runs before Node 24 is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

const locked = read('package-lock.json').packages;
const isInstalled = (name) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(new URL(manifest, root)) && read(manifest).version === locked[`node_modules/${name}`]?.version;
};

if (!Object.keys(read('package.json').devDependencies).every(isInstalled)) {
  console.error('Installing dependencies, which takes a minute or two…');
  // npm would warn that many of them need a newer Node, which is itself among them.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --no-dry-run --loglevel=error', {
    cwd: fileURLToPath(root),
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}
