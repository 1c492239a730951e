// Caches that keep the library's work across runs, and a program's only until the next one.
import { Has } from '../../compiler/types/ty.ts';

const onForgetProgram: (() => void)[] = [];
const onForgetLibrary: (() => void)[] = [];

/** For module-level state. `library` runs when the library's work is dropped too, after `program`. */
export function whenForgotten(handlers: { program?: () => void; library?: () => void }): void {
  if (handlers.program) onForgetProgram.push(handlers.program);
  if (handlers.library) onForgetLibrary.push(handlers.library);
}

export function forgetProgramCaches(): void {
  for (const forget of onForgetProgram) forget();
}

export function forgetAllCaches(): void {
  forgetProgramCaches();
  for (const forget of onForgetLibrary) forget();
}

/** Made once, at module level: each registers itself for good. */
export class Cache<Key, Value> {
  private ofLibrary = new Map<Key, Value>();
  private ofProgram = new Map<Key, Value>();

  constructor() {
    // A cleared map's old table points at its new one, which makes V8 keep each program's entries until a full collection.
    whenForgotten({ program: () => (this.ofProgram = new Map()), library: () => (this.ofLibrary = new Map()) });
  }

  get(key: Key): Value | undefined {
    return this.ofLibrary.get(key) ?? this.ofProgram.get(key);
  }

  /** For keys that the library and a program may both have, each with a value of its own. */
  getOwn(key: Key, flags: number): Value | undefined {
    return (flags & Has.program ? this.ofProgram : this.ofLibrary).get(key);
  }

  /** `flags` are those of the types that the entry depends on. */
  set(key: Key, value: Value, flags: number): Value {
    (flags & Has.program ? this.ofProgram : this.ofLibrary).set(key, value);
    return value;
  }

  delete(key: Key): void {
    this.ofLibrary.delete(key);
    this.ofProgram.delete(key);
  }
}
