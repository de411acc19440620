import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { taggedSchema } from '../../src/tagged/schema.js';
import { corpusUrl, readCorpusFile } from '../support/corpus.js';

const fits = new Ajv2020({ inlineRefs: false, code: { optimize: false } }).compile(taggedSchema());

test.each(readdirSync(corpusUrl('resolved')))('%s fits the schema, which knows its members', (name) => {
  const text = readCorpusFile(`resolved/${name}`);
  expect(fits(JSON.parse(text))).toBe(true);
  expect(fits(JSON.parse(text.replace(/"resolved": ?\{/, '$&"page-label":7,"counter":"1",')))).toBe(false);
});
