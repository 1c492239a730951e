// Runs Astro's command, with its telemetry off, and ends this process if it fails.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export async function runAstro(...args: string[]): Promise<void> {
  const manifest = import.meta.resolve('astro/package.json');
  const command = new URL(JSON.parse(readFileSync(new URL(manifest), 'utf8')).bin.astro, manifest);
  const child = spawn(process.execPath, [fileURLToPath(command), ...args], {
    stdio: 'inherit',
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
  });
  const [code] = await once(child, 'exit');
  if (code !== 0) process.exit(code ?? 1);
}
