// Everything that needs the YAML library, so that a JSON run never loads it.
export { fromJson, jsonWriter } from '../json/documents.js';
export { portableWriter } from './portable-writer.js';
export { fromYaml } from './reader.js';
export { typstWriter } from './typst-writer.js';
export { withinLimits } from './weight.js';
