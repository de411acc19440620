// Messages go to standard error, which may be a terminal.
import { escapeControls } from '../../base/text.js';

const styles = { error: '1;31', warning: '1;33', good: '32', bold: '1' } as const;

export type Style = keyof typeof styles;

export const isColored = (stream: NodeJS.WriteStream = process.stderr): boolean =>
  stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

export const paint = (style: Style, text: string, stream?: NodeJS.WriteStream): string =>
  isColored(stream) ? `\x1b[${styles[style]}m${text}\x1b[0m` : text;

const quietStartMs = 400;
const redrawMs = 100;

/** One line that rewrites itself. It shows only on a terminal, and only once the work has taken a while. */
export class Progress {
  private nextDraw = Date.now() + quietStartMs;
  private isShown = false;

  update(text: string): void {
    if (Date.now() < this.nextDraw || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.nextDraw = Date.now() + redrawMs;
    this.isShown = true;
    process.stderr.write(`\r\x1b[K${escapeControls(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
