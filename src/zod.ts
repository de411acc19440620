// `typst-repr/zod`: Zod 4 schemas that read an old or a tagged export. It imports nothing from Node.
export type { Schema } from './zod/codec.js';
export * from './zod/conversions.js';
export * from './zod/schemas.js';
