// Keeps Monaco's CSS in Monaco's chunk. Astro would link it into every page, though the import is dynamic.
import { fileURLToPath } from 'node:url';
import type { ViteUserConfig } from 'astro';

const STYLES_MODULE = fileURLToPath(new URL('../dom/styles.ts', import.meta.url));
const CSS_IMPORT = /^import ['"]([^'"]+\.css)['"];?/gm;

export const lazyMonacoStyles = (): NonNullable<ViteUserConfig['plugins']>[number] => ({
  name: 'lazy-monaco-styles',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: /monaco-editor\/.*\.js$/, code: /\.css['"]/ },
    handler(code) {
      const inlined = code.replace(
        CSS_IMPORT,
        (_import, path: string, offset: number) =>
          `import css${offset} from '${path}?inline'; addLazyStyles(css${offset});`,
      );
      return {
        code: `import { addStyles as addLazyStyles } from ${JSON.stringify(STYLES_MODULE)};\n${inlined}`,
        map: null,
      };
    },
  },
});
