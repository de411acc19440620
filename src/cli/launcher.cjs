#!/usr/bin/env node
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { cachedRequire } = require('./cached-require.cjs');

const packageRoot = join(__dirname, '../..');
const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
const { main } = cachedRequire(require, join(packageRoot, 'dist/node/src'))('./command.js');
main(process.argv.slice(2), version, packageRoot).then((exitCode) => {
  process.exitCode = exitCode;
});
