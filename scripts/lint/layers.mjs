// The lint rule that keeps imports pointing one way: site → worker → index → runtime → compiler, phase by phase.
import { isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';

const SOURCE = join(import.meta.dirname, '../../src');
const PHASES = ['diagnostics', 'syntax', 'expand', 'resolve', 'types', 'mir', 'borrowck'];

/** Lowest first. A file belongs to the layer with its longest prefix, and may import that layer and lower ones. */
const LAYERS = [
  ['contract.ts', 'library/'],
  ...PHASES.map((phase) => [`compiler/${phase}/`]),
  ['compiler/'],
  ['runtime/'],
  ['index.ts', 'engine/'],
  ['worker/', 'common/'],
  ['site/', 'cli/', ''],
];
const PREFIXES = LAYERS.flatMap((prefixes, rank) => prefixes.map((prefix) => ({ prefix, rank }))).sort(
  (a, b) => b.prefix.length - a.prefix.length,
);

const layerOf = (path) => PREFIXES.find(({ prefix }) => relative(SOURCE, path).replaceAll(sep, '/').startsWith(prefix));
const TOP_OF_ENGINE = layerOf(join(SOURCE, 'index.ts')).rank;

export const layers = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      upwards: 'Imports point one way: src/{{from}} may not import src/{{to}}.',
      node: 'The engine also runs in browsers, so it may not import {{name}}.',
    },
  },
  create(context) {
    const from = layerOf(context.filename);
    const visit = ({ source }) => {
      const name = source?.value;
      if (typeof name !== 'string') return;
      if (name.startsWith('.')) {
        const to = layerOf(join(dirname(context.filename), name));
        if (to.rank <= from.rank) return;
        context.report({ node: source, messageId: 'upwards', data: { from: from.prefix, to: to.prefix } });
      } else if (isBuiltin(name) && from.rank <= TOP_OF_ENGINE) {
        context.report({ node: source, messageId: 'node', data: { name } });
      }
    };
    return {
      ImportDeclaration: visit,
      ImportExpression: visit,
      ExportAllDeclaration: visit,
      ExportNamedDeclaration: visit,
      TSImportType: visit,
    };
  },
};
