// Builds before packing and when installed from a git URL, but not on a contributor's own install.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { npm_command: command, INIT_CWD: invokedIn = '.' } = process.env;
const invokedHere = (realpathSync(invokedIn) + sep).startsWith(realpathSync('.') + sep);

if (!(invokedHere && ['install', 'ci', 'update', 'uninstall'].includes(command))) {
  // Standard output belongs to `npm pack`, which prints the tarball's name there.
  const { status } = spawnSync('npm run build -- --if-stale', { shell: true, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
