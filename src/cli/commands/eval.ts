import { Option } from 'commander';
import { examples, type Definition } from '../options.js';
import { UsageError } from '../terminal/messages.js';
import { callTypst } from '../typst/call.js';
import { splitCall, withCallFlags, type CallFlags } from '../typst/flags.js';

export const define: Definition = (command) => {
  const input = new Option(
    '--in <input>',
    'the document that the code can look into; with --each, any number',
  );
  command.parent!.hook('preSubcommand', ({ args }) => void (input.variadic = args.includes('--each')));
  command
    .description('evaluate Typst code as `typst eval` does, on Typst 0.11 or later, and tag the result')
    .argument('<expression>', 'Typst code')
    .addOption(input);
  withCallFlags(command).addHelpText(
    'after',
    examples(
      "typst-repr eval '1cm / 3'",
      "typst-repr eval 'query(<post>).map(it => it.value)' --in blog.typ",
      "typst-repr eval 'counter(page).final()' --each --in notes",
    ),
  );
  return async () => {
    const own = command.opts<CallFlags & { in?: string[] }>();
    const [[expression], flags] = splitCall(command);
    const topic = { expression: expression!, flags: flags.without('in') };
    if (!own.each) return callTypst({ ...topic, input: flags.get('in') }, own);
    if (!own.in) throw new UsageError('expected --in with documents or folders beside --each');
    return (await import('../typst/each.js')).callTypstOnEach(topic, own.in, own);
  };
};
