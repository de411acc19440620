// The generator as it is once a later Typst has added an element and a colour space to the tables, and nothing else.
import { jest } from '@jest/globals';
import * as names from '../../grammar/names.js';

/** The reserved words of Python, Rust and Kotlin, and the names that the models use themselves. */
export const awkwardNames = `
  and as assert async await break class continue def del elif else except finally for from global if import in is
  lambda nonlocal not or pass raise return try while with yield
  abstract become box const crate do dyn enum extern false final fn gen impl let loop macro match mod move mut override
  priv pub ref self static struct super trait true type typeof unsafe unsized use virtual where
  fun interface null object package this throw typealias val var when
  copy dict extra float it json kind list plain schema str`
  .trim()
  .split(/\s+/);

/** `earlier` are the elements to keep beside the new one. */
export async function futureModels(earlier = names.elementNames) {
  jest.unstable_mockModule('../../grammar/names.js', () => ({
    ...names,
    elementNames: [...earlier, 'glow'],
    isElementName: (name) => name === 'glow' || names.isElementName(name),
  }));
  let models;
  await jest.isolateModulesAsync(async () => {
    const { everyRelease } = await import('../../grammar/releases.js');
    const spaces = await import('../../grammar/forms/color-spaces.js');
    const channels = { lightness: 'percent', chroma: 'component' };
    spaces.colorSpaces.lab = { call: 'color.lab', channels, releases: everyRelease, alpha: everyRelease };
    for (const list of [spaces.channelSpaces, spaces.colorSpaceNames]) list.push('lab');

    const { elements } = await import('../../src/model/elements.js');
    const { block } = await import('../../src/model/row.js');
    const { content, int } = await import('../../src/model/common-shapes.js');
    const { keywords } = await import('../../src/model/notation.js');
    const fields = Object.fromEntries(awkwardNames.map((name) => [name, int]));
    elements.glow = block(everyRelease, { core: content }, { ...fields, mode: keywords('self', 'in') });
    ({ models } = await import('../../src/codegen/models.js'));
  });
  return models;
}
