// The site. UNBOXED_BASE sets the path that it is served under, and UNBOXED_SITE its origin (docs/deploying.md).
import { satteri } from '@astrojs/markdown-satteri';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import { MARKDOWN_FEATURES } from './src/site/authoring/pages.ts';
import { dropListSpacing } from './src/site/build/drop-list-spacing.ts';
import { fencePlugin } from './src/site/build/fence-plugin.ts';
import { finishSite } from './src/site/build/finish-site.ts';
import { lazyMonacoStyles } from './src/site/build/lazy-monaco-styles.ts';
import { linkPlugin } from './src/site/build/link-plugin.ts';

const base = `/${process.env.UNBOXED_BASE ?? ''}/`.replace(/\/+/g, '/');
const overridden = ['Footer', 'MarkdownContent', 'PageTitle', 'Search', 'Sidebar', 'SiteTitle'];

// Where storage is disabled, even naming it throws. Starlight's theme scripts cope only with its absence.
const HIDE_DISABLED_STORAGE = `try{localStorage}catch{Object.defineProperty(window,'localStorage',{value:undefined})}`;

export default defineConfig({
  base,
  site: process.env.UNBOXED_SITE,
  srcDir: 'src/site',
  publicDir: 'src/site/public',
  outDir: 'dist/site',
  cacheDir: '.astro/cache',
  prefetch: false,
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  markdown: {
    processor: satteri({ features: MARKDOWN_FEATURES, mdastPlugins: [linkPlugin(base), fencePlugin(base)] }),
    shikiConfig: { theme: 'css-variables' },
  },
  vite: {
    cacheDir: '.astro/vite',
    plugins: [lazyMonacoStyles()],
    css: { postcss: { plugins: [dropListSpacing] } },
    worker: { format: 'es' },
    build: { chunkSizeWarningLimit: 5000 },
  },
  integrations: [
    starlight({
      title: 'Unboxed',
      description: "Rust's std::boxed, with every example editable and runnable in the page.",
      expressiveCode: false,
      disable404Route: true,
      markdown: { processedDirs: ['./content'] },
      head: [{ tag: 'script', content: HIDE_DISABLED_STORAGE }],
      customCss: [
        ...['theme', 'controls', 'page', 'search', 'code', 'example', 'result'].map(
          (name) => `./src/site/styles/${name}.css`,
        ),
        './src/site/memory/diagram.css',
      ],
      components: Object.fromEntries(overridden.map((name) => [name, `./src/site/components/${name}.astro`])),
      sidebar: [
        { label: 'Reference', items: [{ label: 'std::boxed', link: '/' }, 'box', 'thin-box'] },
        { label: 'Guides', items: [{ autogenerate: { directory: 'content/guide' } }] },
        { label: 'Try it', items: ['playground', 'what-runs-here'] },
      ],
    }),
    // A sitemap needs the origin. Without one, this keeps Starlight from adding an integration that only warns.
    !process.env.UNBOXED_SITE && { name: '@astrojs/sitemap', hooks: {} },
    finishSite(base),
  ],
});
