// Loads a chunk on demand, in a way that can be tried again.

/**
 * A browser may remember that a module failed and never ask for it again. Its error names the address, so a later
 * try asks for that with a query added.
 */
export function lazy<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let failures = 0;

  async function attempt(): Promise<Module> {
    try {
      return await load();
    } catch (error) {
      const address = /https?:\/\/\S+\.js/.exec(String(error))?.[0];
      if (failures === 0 || !address?.startsWith(`${location.origin}/`)) throw error;
      return import(/* @vite-ignore */ `${address}?retry=${failures}`);
    }
  }

  return () =>
    (loading ??= attempt().catch((error: unknown) => {
      failures++;
      loading = undefined;
      throw error;
    }));
}
