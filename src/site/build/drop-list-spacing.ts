// Drops Starlight's rule for the spacing of loose lists. Its `:has()` matches any element, so Chromium restyles the
// whole page whenever one is added: on the Box page, at every key pressed in an editor.

export const dropListSpacing = {
  postcssPlugin: 'drop-list-spacing',
  Rule(rule: { selector: string; remove(): void }): void {
    if (/:is\(ol,\s*ul\):has\(/.test(rule.selector)) rule.remove();
  },
};
