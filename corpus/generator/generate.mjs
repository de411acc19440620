// Regenerates the corpus. Name parts to regenerate only those: `npm run corpus -- values exports`.
import { generateCollisions } from './collisions.mjs';
import { generateExports } from './exports.mjs';
import { generateFields } from './fields.mjs';
import { generateGradients } from './gradients.mjs';
import { generateHex } from './hex.mjs';
import { generateInvalid } from './invalid.mjs';
import { generatePlainText } from './plain-text.mjs';
import { generateResolved } from './resolved.mjs';
import { generateValues } from './values.mjs';

const parts = {
  values: generateValues,
  invalid: generateInvalid,
  collisions: generateCollisions,
  exports: generateExports,
  resolved: generateResolved,
  fields: generateFields,
  hex: generateHex,
  gradients: generateGradients,
  'plain-text': generatePlainText,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = names.find((name) => !Object.hasOwn(parts, name));
if (unknown !== undefined) {
  console.error(`error: expected one of ${Object.keys(parts).join(', ')}, found \`${unknown}\``);
  process.exit(2);
}
await Promise.all(names.map((name) => parts[name]()));
