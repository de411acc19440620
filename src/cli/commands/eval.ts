import { examples, type Definition } from '../options.js';
import { callTypst, splitCall, withCallFlags } from '../typst-call.js';

export const define: Definition = (command) => {
  command
    .description('run `typst eval`, which Typst has from 0.15 on, and tag the result')
    .argument('<expression>', 'Typst code')
    .option('--in <input>', 'the document that the code can look into');
  withCallFlags(command).addHelpText(
    'after',
    examples(
      "typst-repr eval '1cm / 3'",
      "typst-repr eval 'query(<post>).map(it => it.value)' --in blog.typ",
    ),
  );
  return () => {
    const [[expression], flags] = splitCall(command);
    const input = flags.get('in');
    return callTypst({ expression: expression!, input, flags: flags.without('in') }, input, command.opts());
  };
};
