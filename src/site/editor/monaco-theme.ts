// Gives Monaco the page's colours, and follows the page's theme.
import { TOKEN_KINDS } from '../example/tokens.ts';
import { editor } from './monaco.ts';

function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  // Monaco reads only long hex colours, and the CSS minifier shortens what it can.
  const colour = (name: string) =>
    style
      .getPropertyValue(`--ub-${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  editor.defineTheme('unboxed', {
    base: document.documentElement.dataset.theme === 'light' ? 'vs' : 'vs-dark',
    inherit: false,
    rules: [
      { token: '', foreground: colour('code') },
      ...TOKEN_KINDS.map((kind) => ({ token: kind, foreground: colour(kind) })),
    ],
    colors: {
      'editor.background': colour('surface'),
      'editor.foreground': colour('code'),
      'editorCursor.foreground': colour('accent'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('code'),
      'editor.selectionBackground': `${colour('info')}38`,
      'editor.inactiveSelectionBackground': `${colour('info')}1c`,
      'editor.lineHighlightBackground': `${colour('code')}0a`,
      'editorError.foreground': colour('bad'),
      'editorWarning.foreground': colour('warning'),
      'editorInfo.foreground': colour('info'),
      'editorWidget.background': colour('raised'),
      'editorWidget.border': colour('border'),
      'editorHoverWidget.border': colour('border'),
      'editorSuggestWidget.selectedBackground': `${colour('accent')}2c`,
      'editorSuggestWidget.selectedForeground': colour('code'),
      'editorSuggestWidget.selectedIconForeground': colour('code'),
      'editorSuggestWidget.highlightForeground': colour('accent'),
      'editorSuggestWidget.focusHighlightForeground': colour('accent'),
      'textLink.foreground': colour('accent'),
    },
  });
  editor.setTheme('unboxed');
}

export function followPageTheme(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}
