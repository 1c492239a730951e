// Wording shared by the messages about items.
import type { Def } from '../../resolve/defs.ts';

/** What rustc calls this kind of definition. */
export function describeDef(def: Def): string {
  const associated = def.parent?.kind === 'trait' || def.parent?.kind === 'impl';
  switch (def.kind) {
    case 'adt':
      return def.form;
    case 'fn':
      return def.node.hasSelf ? 'method' : associated ? 'associated function' : 'function';
    case 'const':
      return associated ? 'associated constant' : 'constant';
    case 'anonConst':
      return 'constant';
    case 'typeAlias':
      return associated ? 'associated type' : 'type alias';
    case 'impl':
      return 'implementation';
    case 'variant':
      return def.parent.form === 'enum' ? 'variant' : 'struct';
    default:
      return def.kind;
  }
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a`, `b` and `c`. */
export function quotedList(names: string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(', ')} and ${quoted.at(-1)}` : quoted.join('');
}
