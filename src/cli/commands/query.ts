import { examples, type Definition } from '../options.js';
import { callTypst, splitCall, withCallFlags } from '../typst-call.js';

export const define: Definition = (command) => {
  command
    .description("run `typst query`, and tag the result with the compiler's own types and digits")
    .argument('<input>', 'the Typst document')
    .argument('<selector>', "the elements to find, such as '<post>' or heading")
    .option('--field <name>', 'give this field of each element')
    .option('--one', 'expect one element, and give it without an array');
  withCallFlags(command).addHelpText(
    'after',
    examples(
      "typst-repr query blog.typ '<post>' --field value",
      'typst-repr query report.typ heading --root .. --input lang=de -o headings.json',
    ),
  );
  return () => {
    const [[input, selector], flags] = splitCall(command);
    return callTypst({ input: input!, selector: selector!, flags }, input, command.opts());
  };
};
