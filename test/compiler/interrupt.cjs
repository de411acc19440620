// Preloaded into the command. It presses Ctrl-C at the very moment when a compiler with the word $INTERRUPT_AT ends.
const { ChildProcess } = require('node:child_process');

const { emit } = ChildProcess.prototype;
ChildProcess.prototype.emit = function (event, ...args) {
  if (event === 'close' && this.spawnargs.includes(process.env.INTERRUPT_AT))
    process.kill(process.pid, 'SIGINT');
  return emit.call(this, event, ...args);
};
