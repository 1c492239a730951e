// The parts of Monaco that we use. Each feature adds to a chunk that is already a megabyte.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';

export { editor, KeyCode, languages, MarkerSeverity, Range, Uri } from 'monaco-editor/editor';
export type { IPosition } from 'monaco-editor/editor';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
