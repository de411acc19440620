// npm runs this after `npm ci`, and when it installs from git. The script's name is `preprepare`, which runs at the
// same times as `prepare`, but brings no warning when the tarball is installed.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// A global install from git leaves out the tools that the build needs.
if (!existsSync('node_modules/typescript')) {
  const install = ['ci', '--include=dev', '--ignore-scripts', '--global=false', '--prefix=.'];
  execFileSync(process.execPath, [process.env.npm_execpath, ...install], { stdio: 'inherit' });
}
await import('./index.mjs');
