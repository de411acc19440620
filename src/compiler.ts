// `typst-repr/compiler`: typed data straight from a document, through the user's own Typst. For Node only.
export { evaluate, query, queryEach, type DocumentResult } from './compiler/calls.js';
export { CompilerError, SchemaError, type CompilerErrorCode } from './compiler/errors.js';
export type { CompilerOptions, EvaluateOptions, QueryEachOptions, QueryOptions } from './compiler/options.js';
