// A shell script in Typst's place, which notes how it is called.
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratch } from '../support/cli.js';

export const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** Shell code that writes what one `typst eval` with the probe writes. */
export const probed = (exported, entries) =>
  `printf '%s\\n' ${quoted(JSON.stringify([JSON.stringify(exported), entries]))}`;

/** Shell code that ends as a wrapper does. */
export const wrapped = (answer) =>
  `printf '%s\\n' ${quoted(`<stdin>:9:1: error: assertion failed: typst-repr-answers:${JSON.stringify(answer)}`)} >&2; exit 1`;

export const printed = (exported) => `printf '%s\\n' ${quoted(JSON.stringify(exported))}`;
export const failing = (message, status = 1) => `printf '%s\\n' ${quoted(message)} >&2; exit ${status}`;

/** The text "1pt", which is guessed to be a length unless the answer is believed. */
export const answersText = {
  plain: printed('1pt'),
  probe: probed('1pt', ['1pt']),
  wrapper: wrapped(['1pt']),
};

/**
 * `probe`, `wrapper` and `plain` are shell code for each kind of call, in which `$document` is the file that is asked
 * about and `$here` the stand-in's folder. By default a probe runs the document as shell code.
 */
export function standIn(
  version,
  { probe = '. "$document"', wrapper = 'exit 1', plain = probe, first = '' } = {},
) {
  const here = scratch({
    typst: `#!/bin/sh
here=\${0%/*} kind=plain document= previous=
printf '%s\\0' "$@" > "$here/$$.args"
cat > "$here/$$.stdin"
for word; do
  case $previous in --) [ -e "$word" ] && document=$word;; esac
  case $word in
    --version) kind=version;;
    --in=*) document=\${word#--in=};;
    *'probe(data)'*) kind=probe;;
    *.typst-repr-*) kind=wrapper; cp "$word" "$here/$$.stdin";;
  esac
  previous=$word
done
[ -s "$here/$$.stdin" ] && grep -q typst-repr-answers "$here/$$.stdin" && kind=wrapper
case $document in /*) ;; *) document=./$document;; esac
echo "$$ $kind" >> "$here/calls"
${first}
case $kind in
  version) echo 'typst ${version} (unknown hash)';;
  probe) ${probe};;
  wrapper) ${wrapper};;
  plain) ${plain};;
esac
`,
  });
  const compiler = join(here, 'typst');
  chmodSync(compiler, 0o755);
  const read = (name) => (existsSync(join(here, name)) ? readFileSync(join(here, name), 'utf8') : '');

  function calls(wanted?) {
    const all = read('calls')
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split(' '));
    return all
      .filter(([, kind]) => !wanted || kind === wanted)
      .map(([pid, kind]) => ({
        pid,
        kind,
        args: read(`${pid}.args`).split('\0').slice(0, -1),
        stdin: read(`${pid}.stdin`),
      }));
  }
  async function started(kind, count = 1) {
    for (let tries = 0; calls(kind).length < count; tries++) {
      if (tries > 2000) throw new Error(`no call of the kind ${kind} came`);
      await sleep(10);
    }
    return calls(kind);
  }
  return { compiler, flags: ['--compiler', compiler], calls, started, read };
}
