#!/usr/bin/env node
// Runs the bundled command from V8's code cache, since compiling it takes longer than upgrading a small export.
// Another version of V8 rejects the cache, and compiles as usual.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const args = process.argv.slice(2);
const commandsByBundle = JSON.parse(readFileSync(join(__dirname, 'bundles.json'), 'utf8'));
const name = Object.keys(commandsByBundle).find((name) => commandsByBundle[name].includes(args[0]));
const bundle = join(__dirname, name ?? 'all');
const script = new Script(readFileSync(`${bundle}.js`).toString('latin1'), {
  filename: `${bundle}.js`,
  cachedData: readFileSync(`${bundle}.cache`),
});
const run = script.runInThisContext();
run(require, join(__dirname, '../..'), args).then((exitCode) => {
  process.exitCode = exitCode;
});
