import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';

export const browserNames = ['chromium', 'firefox'] as const;
export type BrowserName = (typeof browserNames)[number];

function findProgram(...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const file = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!file) throw new Error(`the browser tests need \`${names[0]}\` on PATH`);
  return file;
}

// Neither browser calls its maker in the background, or looks up any host.
const optionsOf: Record<BrowserName, (downloads?: string) => LaunchOptions> = {
  chromium: (downloads) => ({
    executablePath: findProgram('chromium'),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ^NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
      // Chromium refuses to start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    downloadBehavior: downloads ? { policy: 'allow', downloadPath: downloads } : undefined,
  }),
  firefox: (downloads) => ({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox'),
    extraPrefsFirefox: {
      'browser.region.network.url': '',
      'dom.push.connection.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.trr.mode': 5,
      // Puppeteer relaxes this, but a `file:` page must work as it does for a user.
      'security.fileuri.strict_origin_policy': true,
      ...(downloads && {
        'browser.download.alwaysOpenPanel': false,
        'browser.download.dir': downloads,
        'browser.download.folderList': 2,
      }),
    },
  }),
};

/** Starts a browser from PATH, without a window. It saves files in the folder `downloads`. */
export function launch(name: BrowserName = 'chromium', downloads?: string): Promise<Browser> {
  // The test's own limit is the only one, since a loaded machine starts a browser slowly.
  return puppeteer.launch({ ...optionsOf[name](downloads), timeout: 0 });
}
