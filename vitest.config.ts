// Unit tests, and the Rust programs in tests/. Browser tests are Playwright's, in e2e/.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,scripts,tests}/**/*.test.ts'],
    globalSetup: 'scripts/vitest-setup.ts',
    // Files share a process, so that the engine loads and checks its library once per core.
    isolate: false,
    // The sources are erasable TypeScript, which Node runs as it stands, faster than through Vite's module wrappers.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
