import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

/** Starts the `chromium` on PATH, without a window. */
export function launch(): Promise<Browser> {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find((file) => existsSync(file));
  if (!executablePath) throw new Error('the browser tests need `chromium` on PATH');
  return chromium.launch({ executablePath, args: ['--force-color-profile=srgb'] });
}
