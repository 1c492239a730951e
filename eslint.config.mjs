// Lint rules, among them the one that keeps imports pointing one way.
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint/layers.mjs';

const HOST_GLOBALS = [
  ...['window', 'document', 'self', 'navigator', 'location', 'localStorage', 'fetch', 'postMessage', 'Worker'],
  ...['process', 'Buffer', 'require', '__dirname', 'global', 'setImmediate'],
];

export default defineConfig(
  globalIgnores(['dist', '.astro', 'test-results', 'playwright-report', '**/*.generated.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    plugins: { unboxed: { rules: { layers } } },
    rules: {
      eqeqeq: ['error', 'smart'],
      // The type checker knows each file's globals.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['src/**/*.{ts,astro}'], ignores: ['**/*.test.ts'], rules: { 'unboxed/layers': 'error' } },
  {
    files: ['src/{compiler,runtime,engine}/**/*.ts', 'src/index.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...HOST_GLOBALS.map((name) => ({ name, message: 'The engine touches neither the DOM nor Node.' })),
      ],
    },
  },
);
