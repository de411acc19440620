// npm runs this after `npm ci`, before `npm pack`, and when it installs from git.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// `npx typst-repr` in a checkout runs it too, on every call.
if (process.env.npm_command !== 'exec' || !existsSync('dist/schema.json')) {
  // A global install from git leaves out the tools that the build needs.
  if (!existsSync('node_modules/typescript')) {
    const install = ['ci', '--include=dev', '--ignore-scripts', '--global=false', '--prefix=.'];
    execFileSync(process.execPath, [process.env.npm_execpath, ...install], { stdio: 'inherit' });
  }
  await import('./index.mjs');
}
