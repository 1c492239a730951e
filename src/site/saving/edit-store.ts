// The reader's saved edits. Each has a key of its own, so two tabs never write over each other's (docs/site.md).
import { toProgram, type Program } from '../example/program.ts';

const PREFIX = 'unboxed:edit:v1:';

export interface SavedEdit extends Program {
  /** The example's own source and heading, by which the edit is offered again if the example changes. */
  original: string;
  section: string;
}

export interface EditKey {
  /** The page's path, base included. */
  page: string;
  id: string;
}

export interface StoredEdit extends EditKey {
  edit: SavedEdit;
}

const keyText = ({ page, id }: EditKey) => `${PREFIX}${page}#${id}`;

function parseEdit(text: string | null): SavedEdit | undefined {
  try {
    const value = JSON.parse(text ?? 'null');
    const program = toProgram(value);
    return program && { ...program, original: String(value.original ?? ''), section: String(value.section ?? '') };
  } catch {
    return undefined;
  }
}

export class EditStore {
  readonly #storage: Storage | undefined;
  /** Edits that storage refused. They last as long as the page. */
  readonly #unsaved = new Map<string, string>();
  readonly #listeners = new Set<() => void>();

  constructor(storage: Storage | undefined) {
    this.#storage = storage;
  }

  get hasUnsavedEdits(): boolean {
    return this.#unsaved.size > 0;
  }

  read(key: EditKey): SavedEdit | undefined {
    return parseEdit(this.#unsaved.get(keyText(key)) ?? this.#storage?.getItem(keyText(key)) ?? null);
  }

  /** Returns whether the edit will outlast the page. */
  write(key: EditKey, edit: SavedEdit): boolean {
    const [name, text] = [keyText(key), JSON.stringify(edit)];
    this.#unsaved.set(name, text);
    try {
      this.#storage?.setItem(name, text);
      if (this.#storage) this.#unsaved.delete(name);
    } catch {
      // Storage is full or read-only, and the edit stays among the unsaved.
    }
    this.notify();
    return !this.#unsaved.has(name);
  }

  remove(key: EditKey): void {
    this.#unsaved.delete(keyText(key));
    this.#storage?.removeItem(keyText(key));
    this.notify();
  }

  /** The edits of the examples on the pages under `base`; the playground's programs are not among them. */
  exampleEdits(base: string): StoredEdit[] {
    const stored = Array.from({ length: this.#storage?.length ?? 0 }, (_, index) => this.#storage?.key(index) ?? '');
    return [...new Set([...stored, ...this.#unsaved.keys()])].sort().flatMap((name) => {
      const [page, id = ''] = name.slice(PREFIX.length).split('#');
      const edit = name.startsWith(PREFIX + base) && id.startsWith('example-') && this.read({ page, id });
      return edit ? [{ page, id, edit }] : [];
    });
  }

  subscribe(listener: () => void): void {
    this.#listeners.add(listener);
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }
}
