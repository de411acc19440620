// Our quotation marks and list markers, beside those of the compiler.
import { expect, test } from '@jest/globals';
import { markerOf } from '../../src/content/numbering.js';
import { marksByLanguage, marksOf } from '../../src/content/quotes.js';
import { typst } from '../support/compilers.js';

test('every language has the quotation marks that Typst gives it', () => {
  const names = [
    ...marksByLanguage.flatMap(([languages]) => languages.split(' ')),
    'en',
    'es',
    'es-MX',
    'de-AT',
    'ja',
    'pt',
  ];
  const settings = names.flatMap((name) => {
    const [lang, region] = name.split('-');
    return [false, true].map((alternative) => ({
      'text.lang': lang,
      'text.region': region,
      'smartquote.alternative': alternative,
    }));
  });
  const input = settings
    .map((set) => {
      const region = JSON.stringify(set['text.region']) ?? 'none';
      return `#{ set text(lang: "${set['text.lang']}", region: ${region}); set smartquote(alternative: ${set['smartquote.alternative']}); par['(|)' "(|)"] }`;
    })
    .join('\n');
  const { stdout } = typst('0.15', ['compile', '-', '-', '--format', 'html', '--features', 'html'], {
    input,
  });
  const theirs = [...stdout.matchAll(/<p>(.*?)<\/p>/g)].map(([, line]) =>
    line.replace(/<.*?>/g, '').split(/\(\|\)| /),
  );
  expect(settings.map((set) => marksOf(set))).toEqual(theirs);
});

test('a full marker is what `numbering` gives', () => {
  const patterns = ['1', '1.', '(a)', 'A.1', 'I.a.', '1.1)', '[i]', '§1-a'];
  const lists = [[1], [4], [26], [27], [703], [1994], [2, 9], [3, 2, 40]];
  const cases = patterns.flatMap((pattern) => lists.map((numbers) => [pattern, numbers]));
  const { stdout } = typst('0.15', [
    'eval',
    `(${cases.map(([pattern, numbers]) => `numbering("${pattern}", ${numbers})`)})`,
  ]);
  expect(cases.map(([pattern, numbers]) => markerOf(pattern, numbers, true))).toEqual(JSON.parse(stdout));
});
