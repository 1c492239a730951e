// Monaco, set so that each character stands where it stood in the static code.
import { explanationOf, type Marker } from '../example/markers.ts';
import type { Editor, EditorHost } from './editor.ts';
import { checkOptionsOf, registerRust, toEditorPosition, toEditorRange } from './monaco-rust.ts';
import { followPageTheme } from './monaco-theme.ts';
import { editor, KeyCode, MarkerSeverity, Range, Uri } from './monaco.ts';

registerRust();
followPageTheme();

/** Past this height the editor scrolls, so that Monaco need not draw every line of a huge paste. */
const TALLEST_PX = 6000;
const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning, related: MarkerSeverity.Info };
const NOTHING_TO_DISMISS =
  'editorTextFocus && !suggestWidgetVisible && !findWidgetVisible && !editorHasMultipleSelections && !markersNavigationVisible';

/** Monaco's folding is built on this method, which its declarations leave out. */
type EditorWidget = editor.IStandaloneCodeEditor & { setHiddenAreas(ranges: Range[]): void };

function optionsFor({ container, fixedHeight }: EditorHost): editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(container);
  const pixels = (property: string) => parseFloat(style.getPropertyValue(property));
  return {
    ariaLabel: 'Rust code. Press Control and Enter to run it, or Escape to leave the editor.',
    fontFamily: style.fontFamily,
    fontSize: pixels('font-size'),
    lineHeight: pixels('line-height'),
    padding: { top: pixels('--code-padding'), bottom: pixels('--code-padding') },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: pixels('--code-padding'),
    automaticLayout: true,
    fixedOverflowWidgets: true,
    folding: false,
    guides: { indentation: false },
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlightOnlyWhenFocus: true,
    scrollBeyondLastLine: false,
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      ignoreHorizontalScrollbarInContentHeight: true,
      useShadows: false,
      horizontalScrollbarSize: 8,
      verticalScrollbarSize: fixedHeight ? 10 : 0,
    },
    wordBasedSuggestions: 'off',
    acceptSuggestionOnEnter: 'smart',
  };
}

function toMarkerData(model: editor.ITextModel, marker: Marker): editor.IMarkerData {
  const { code, message, kind } = marker;
  const explanation = explanationOf(code);
  return {
    ...toEditorRange(model, marker),
    message,
    severity: SEVERITIES[kind],
    code: code && explanation ? { value: code, target: Uri.parse(explanation) } : code,
  };
}

export function createMonacoEditor(host: EditorHost): Editor {
  const { container } = host;
  const model = editor.createModel(host.source, 'rust');
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({ tabSize: 4, indentSize: 4, insertSpaces: true });
  checkOptionsOf.set(model, host.checkOptions);
  const view = editor.create(container, { ...optionsFor(host), model }) as EditorWidget;
  const highlight = view.createDecorationsCollection();
  let setByUs = false;

  function fit(): void {
    if (!host.fixedHeight) container.style.height = `${Math.min(view.getContentHeight(), TALLEST_PX)}px`;
    view.layout();
  }

  view.onDidContentSizeChange(({ contentHeightChanged }) => contentHeightChanged && fit());
  view.onDidChangeModelContent(() => setByUs || host.onChange(model.getValue()));
  view.addAction({
    id: 'leave',
    label: 'Leave the editor',
    keybindings: [KeyCode.Escape],
    keybindingContext: NOTHING_TO_DISMISS,
    run: host.onLeave,
  });
  fit();

  return {
    setSource(text) {
      // As an edit, so that Ctrl+Z takes it back.
      setByUs = true;
      model.pushStackElement();
      model.pushEditOperations(view.getSelections(), [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
      view.setPosition({ lineNumber: 1, column: 1 });
      setByUs = false;
    },
    setHiddenLines(lines) {
      view.setHiddenAreas(lines.map((line) => new Range(line, 1, line, 1)));
      // Monaco would draw the caret on a visible line, yet type into the hidden one.
      const caretLine = view.getPosition()?.lineNumber ?? 1;
      let lineNumber = caretLine;
      while (lines.includes(lineNumber)) lineNumber++;
      if (lineNumber !== caretLine) view.setPosition({ lineNumber, column: 1 });
    },
    setMarkers: (markers) =>
      editor.setModelMarkers(
        model,
        'rust',
        markers.map((marker) => toMarkerData(model, marker)),
      ),
    highlightLine(line) {
      const options = {
        isWholeLine: true,
        className: 'current-line-of-trace',
        marginClassName: 'current-line-of-trace',
      };
      highlight.set(line ? [{ range: new Range(line, 1, line, 1), options }] : []);
      if (line) view.revealLineInCenterIfOutsideViewport(line);
    },
    focus(position) {
      if (position) {
        view.setPosition(toEditorPosition(model, position));
        view.revealPosition(toEditorPosition(model, position));
      }
      view.focus();
    },
    type: (text) => view.trigger('keyboard', 'type', { text }),
  };
}
