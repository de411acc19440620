// Everything that a run with YAML needs, so that a run without it loads none of it.
export { fromJson } from '../document/from-json.js';
export { jsonWriter } from '../document/json-writer.js';
export { noWriter } from '../document/writer.js';
export { portableDialect } from './portable-dialect.js';
export { fromYaml } from './reader.js';
export { typstDialect } from './typst-dialect.js';
export { yamlWriter } from './writer.js';
