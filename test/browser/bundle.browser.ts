import { expect, test } from '@jest/globals';
import { bundleOf } from '../support/bundle.js';
import { launch } from './launch.js';

test('the main entry runs in a browser', async () => {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: bundleOf('*') });
    const results = await page.evaluate(`{
      const { parse, print, upgrade, downgrade, toHex } = typstRepr;
      let message;
      try { parse('oklch(50%, 0.1, 30%)'); } catch (error) { message = error.message; }
      [print(parse('−1pt')), upgrade({ a: '1fr' }), downgrade([{ type: 'auto' }]), toHex(parse('luma(100%)')), message];
    }`);
    expect(results).toEqual([
      '-1pt',
      { type: 'dictionary', entries: { a: { type: 'fraction', fr: 1 } } },
      ['auto'],
      '#ffffff',
      'expected an angle, found `30%`',
    ]);
  } finally {
    await browser.close();
  }
});
