// `typst-repr/compiler`: typed data straight from a document, through the user's own Typst. For Node only.
export {
  evaluate,
  query,
  type CompilerOptions,
  type EvaluateOptions,
  type QueryOptions,
} from './compiler/calls.js';
export { CompilerError, type CompilerErrorCode } from './compiler/errors.js';
