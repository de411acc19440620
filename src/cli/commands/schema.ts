import { taggedSchema } from '../../tagged/schema.js';
import { writeOut } from '../files/sink.js';
import { examples, type Definition } from '../options.js';

async function schemaCommand(): Promise<number> {
  await writeOut(`${JSON.stringify(taggedSchema(), null, 2)}\n`);
  return 0;
}

export const define: Definition = (command) => {
  command
    .description('write the JSON Schema of the tagged format')
    .addHelpText('after', examples('typst-repr schema > tagged.schema.json'));
  return schemaCommand;
};
