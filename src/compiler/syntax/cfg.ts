// Conditional compilation, for a debug build on x86_64 Linux.
import type { Span } from '../diagnostics/span.ts';
import type { Attribute } from './ast.ts';
import { attrEntries } from './attributes.ts';
import type { Session } from './context.ts';
import { decodeLiteral } from './literals.ts';
import { spells, splitAtCommas, unwrapFragments, type TokenTree } from './tokens.ts';

const FLAGS = new Set(['debug_assertions', 'unix']);
const SETTINGS = new Map([
  ['panic', ['unwind']],
  ['target_abi', ['']],
  ['target_arch', ['x86_64']],
  ['target_endian', ['little']],
  ['target_env', ['gnu']],
  ['target_family', ['unix']],
  ['target_feature', ['fxsr', 'sse', 'sse2']],
  ['target_has_atomic', ['8', '16', '32', '64', 'ptr']],
  ['target_os', ['linux']],
  ['target_pointer_width', ['64']],
  ['target_vendor', ['unknown']],
]);

export function evaluateCfg(predicate: TokenTree[], around: Span, session: Session): boolean {
  const trees = unwrapFragments(predicate);
  const [name, second] = [unwrapFragments(trees.slice(0, 1)).at(0), trees.at(1)];
  const malformed = (code = 'E0539', message = 'malformed `cfg` attribute input') => {
    session.sink.error({ code, message, span: name?.span ?? around });
    return false;
  };
  if (name?.kind !== 'word' && name?.kind !== 'rawWord') return malformed();
  if (!second) return spells(name, 'true') || FLAGS.has(name.text) || (name.text === 'test' && session.cfgTest);
  if (spells(second, '=')) {
    const [token, ...extra] = unwrapFragments(trees.slice(2));
    const value =
      trees.length > 2 && extra.length === 0 && token.kind === 'literal' ? decodeLiteral(token, null) : null;
    return value?.kind === 'str' ? SETTINGS.get(name.text)?.includes(value.value) === true : malformed();
  }
  if (second.kind !== 'group' || second.text !== '(' || trees.length > 2) return malformed();
  const operands = splitAtCommas(second.trees).map((operand) => evaluateCfg(operand, around, session));
  switch (name.text) {
    case 'all':
      return operands.every(Boolean);
    case 'any':
      return operands.some(Boolean);
    case 'not':
      return operands.length === 1 ? !operands[0] : malformed('E0805');
    default:
      return malformed('E0537', `invalid predicate \`${name.text}\``);
  }
}

/** Whether what carries these attributes is part of this build. */
export function isEnabled(attrs: Attribute[], session: Session): boolean {
  return attrs.every((attr) => {
    if (attr.name === 'test') return session.cfgTest;
    if (attr.name !== 'cfg') return true;
    const entries = attrEntries(attr);
    if (entries.length === 1) return evaluateCfg(entries[0], attr.span, session);
    const code = attr.tokens.at(0)?.kind === 'group' ? 'E0805' : 'E0539';
    session.sink.error({ code, message: 'malformed `cfg` attribute input', span: attr.span });
    return true;
  });
}
