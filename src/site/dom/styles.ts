// Adds the styles of a lazily loaded chunk. Astro would link a plain CSS import into every page.

export function addStyles(css: string): void {
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
}
