// The corpus in the tagged format, as lines of JSON. The stream keeps `1.0`, 64-bit ints and a second `func`.
import { readdirSync } from 'node:fs';
import { corpusUrl, readCorpusFile, readJsonLines } from './corpus.js';
import { upgradeText } from './streams.js';

const oneLine = (json: string) => json.replaceAll('\n', '');

export const upgradedExports = (options = {}) =>
  Promise.all(
    readdirSync(corpusUrl('exports'))
      .filter((name) => name.endsWith('.json'))
      .map((name) => upgradeText(readCorpusFile(`exports/${name}`), options).then(oneLine)),
  );

export const rows: string[] = readJsonLines('fields.jsonl').map(({ json }) => oneLine(json));

export const upgradedRows = async (options = {}) => (await upgradeText(rows.join('\n'), options)).split('\n');
