// Expands `#[derive(…)]` into impls.
import { Unsupported } from '../../diagnostics/report.ts';
import { joinSpans } from '../../diagnostics/span.ts';
import { closestName } from '../../diagnostics/suggest.ts';
import type { Item } from '../../syntax/ast.ts';
import { attrEntries, compactText } from '../../syntax/attributes.ts';
import { Builder, newMark } from '../build.ts';
import { deriveEq, deriveOrd, derivePartialEq, derivePartialOrd } from './comparisons.ts';
import { deriveImpl } from './impl.ts';
import { Subject } from './subject.ts';
import { deriveClone, deriveDebug, deriveDefault, deriveHash } from './values.ts';

const DERIVES = new Map<string, { trait: string; methods: (subject: Subject) => Item[] }>([
  ['Clone', { trait: 'core::clone::Clone', methods: deriveClone }],
  ['Copy', { trait: 'core::marker::Copy', methods: () => [] }],
  ['Debug', { trait: 'core::fmt::Debug', methods: deriveDebug }],
  ['Default', { trait: 'core::default::Default', methods: deriveDefault }],
  ['Hash', { trait: 'core::hash::Hash', methods: deriveHash }],
  ['PartialEq', { trait: 'core::cmp::PartialEq', methods: derivePartialEq }],
  ['Eq', { trait: 'core::cmp::Eq', methods: deriveEq }],
  ['PartialOrd', { trait: 'core::cmp::PartialOrd', methods: derivePartialOrd }],
  ['Ord', { trait: 'core::cmp::Ord', methods: deriveOrd }],
]);

export function expandDerives(item: Item): Item[] {
  if (item.kind !== 'struct' && item.kind !== 'enum' && item.kind !== 'union') return [];
  const { session } = item.site;
  const requests = item.attrs
    .filter((attr) => attr.name === 'derive')
    .flatMap(attrEntries)
    .filter((entry) => entry.length > 0)
    .map((entry) => ({
      entry,
      path: compactText(entry).split('::'),
      span: joinSpans(entry[0].span, entry[entry.length - 1].span),
    }));
  const nameOf = (path: string[]) => {
    const last = path[path.length - 1];
    return DERIVES.has(last) ? last : (session.aliases.get(last) ?? last);
  };
  const derived = new Set(requests.map(({ path }) => nameOf(path)));

  return requests.flatMap(({ entry, path, span }) => {
    const name = nameOf(path);
    const derive = DERIVES.get(name);
    if (!derive) {
      if (entry[0].kind === 'literal')
        session.sink.error({
          code: 'E0777',
          message: 'malformed `derive` attribute input, expected a trait path',
          span,
          label: 'not a trait',
        });
      else if (path.length > 1 || name === 'CoercePointee')
        throw new Unsupported(`\`#[derive(${path.join('::')})]\``, span);
      else {
        const similar = closestName(name, DERIVES.keys());
        const help = [
          similar
            ? `did you mean \`${similar}\`?`
            : `the standard library derives only ${[...DERIVES.keys()].join(', ')}`,
        ];
        session.sink.error({ message: `cannot find derive macro \`${name}\` in this scope`, span, help });
      }
      return [];
    }
    if (item.kind === 'union' && !['Clone', 'Copy', 'Eq'].includes(name)) {
      session.sink.error({ message: 'this trait cannot be derived for unions', span });
      return [];
    }
    const build = new Builder({ file: span.file, lo: span.lo, hi: span.hi, expansion: newMark('derive', name, span) });
    const subject = new Subject(item, build, derived);
    return [deriveImpl(subject, derive.trait, () => derive.methods(subject))];
  });
}
