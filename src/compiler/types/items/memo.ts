// Caching of questions about definitions, and the error for one whose answer needs itself.
import type { Span } from '../../diagnostics/span.ts';
import type { Def } from '../../resolve/defs.ts';

/**
 * Remembers `compute`'s answers for as long as their keys live. `onCycle` answers for a key that is asked about while
 * its own answer is being worked out.
 */
export function memo<Key extends object, Value>(
  compute: (key: Key) => Value,
  onCycle?: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  const running = new Set<Key>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined) return found;
    if (onCycle && running.has(key)) return onCycle(key);
    running.add(key);
    try {
      const value = compute(key);
      known.set(key, value);
      return value;
    } finally {
      running.delete(key);
    }
  };
}

/** `activity` completes "cycle detected when …". */
export function reportCycle(def: Def, activity: string, span: Span = def.span, help: string[] = []): void {
  const notes = [`...which again requires ${activity}, completing the cycle`];
  def.crate.sink.error({ code: 'E0391', message: `cycle detected when ${activity}`, span, notes, help });
}
