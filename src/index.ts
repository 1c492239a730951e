// The library: runs Rust programs, and answers an editor's questions about them. No function here throws.
export type * from './contract.ts';
export type * from './runtime/trace/format.ts';
export { trace } from './engine/trace.ts';
export { check } from './engine/check.ts';
export { complete, hover } from './engine/editor.ts';
export { DEFAULT_LIMITS } from './engine/limits.ts';
export { run, warmUp } from './engine/run.ts';
