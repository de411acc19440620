// On Linux `maxRSS` also counts the parent's memory at the fork, and `VmHWM` does not.
const { existsSync, readFileSync, writeSync } = require('node:fs');

process.on('exit', () => {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  writeSync(2, `peak kB ${/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS}\n`);
});
