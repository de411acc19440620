import { readFileSync } from 'node:fs';

export function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    // On Linux, a process that has ended stays listed until it is reaped, which in a container may be never.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
