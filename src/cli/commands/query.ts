import { examples, type Definition } from '../options.js';
import { callTypst } from '../typst/call.js';
import { splitCall, withCallFlags, type CallFlags } from '../typst/flags.js';

export const define: Definition = (command) => {
  command
    .description("run `typst query`, and tag the result with the compiler's own types and digits")
    .argument('<input>', 'the Typst document; with --each, any number of documents and folders')
    .argument('<selector>', "the elements to find, such as '<post>' or heading")
    .option('--field <name>', 'give this field of each element')
    .option('--one', 'expect one element, and give it without an array');
  withCallFlags(command).addHelpText(
    'after',
    examples(
      "typst-repr query blog.typ '<post>' --field value",
      'typst-repr query report.typ heading --root .. --input lang=de -o headings.json',
      "typst-repr query --each posts '<post>' --field value --one",
    ),
  );
  return async () => {
    const own = command.opts<CallFlags>();
    const [paths, flags] = splitCall(command, own.each);
    const topic = { selector: paths.pop()!, flags };
    if (!own.each) return callTypst({ ...topic, input: paths[0]! }, own);
    return (await import('../typst/each.js')).callTypstOnEach(topic, paths, own);
  };
};
