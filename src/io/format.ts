// Tells the format of an input from its name or its first bytes.
import { placeIn, ReprInputError } from './input-error.js';

export const formats = ['json', 'yaml'] as const;
export type Format = (typeof formats)[number];

const extensionOf = (file: string): string => /[^/\\]\.(\w+)$/.exec(file)?.[1]!.toLowerCase() ?? '';

/** Whether the name promises one root on each line. */
export const isJsonLines = (file: string): boolean => ['jsonl', 'ndjson'].includes(extensionOf(file));

export function formatOfName(file: string): Format | undefined {
  const extension = extensionOf(file);
  if (extension === 'json' || isJsonLines(file)) return 'json';
  return extension === 'yaml' || extension === 'yml' ? 'yaml' : undefined;
}

export const sniffedBytes = 4096;
const maxSniffedLine = 2 ** 26;

/** An escape that Typst writes in YAML, and that JSON lacks. */
const hasYamlEscape = (quoted: string): boolean => /\\[0aveNLPxU]/.test(quoted.replaceAll('\\\\', ''));

/**
 * YAML starts like JSON where its root is an empty collection, or its root or first key a string with escapes.
 * What follows the first line then tells them apart.
 */
function formatAfterFirstLine(head: Buffer, isComplete: boolean): Format | undefined {
  const lineEnd = head.indexOf('\n');
  const rest = lineEnd < 0 ? '' : head.toString('latin1', lineEnd, lineEnd + sniffedBytes);
  if (!isComplete && /^\s*-{0,3}$/.test(rest) && rest.length < sniffedBytes && head.length < maxSniffedLine)
    return undefined;
  const line = head.toString('latin1', 0, lineEnd < 0 ? sniffedBytes : lineEnd).trim();
  const isKey = /^"[^"\\]*\\.(?:[^"\\]|\\.)*":(?: |$)/.test(line.slice(0, sniffedBytes));
  const isYamlString = line[0] === '"' && line.endsWith('"') && hasYamlEscape(line) && /^\n\r?\n/.test(rest);
  return isKey || isYamlString || /^\s*\n---\s/.test(rest) ? 'yaml' : 'json';
}

/** Whatever starts like JSON is JSON, even if it is broken, unless it is YAML that Typst writes. `undefined` asks for more bytes. */
export function formatOfContent(head: Buffer, isComplete: boolean): Format | undefined {
  const text = head.toString('latin1', 0, sniffedBytes).trimStart();
  if (!isComplete && /^[[{].?\r?\n?$/.test(text)) return undefined;
  if (/^(?:"|(?:\[\]|\{\})\r?\n[\s-])/.test(text)) return formatAfterFirstLine(head, isComplete);
  if (/^[[{]/.test(text)) return 'json';
  if (!isComplete && head.length < sniffedBytes) return undefined;
  const isJsonScalar = /^(?:-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)[ \t\r]*(?:\n(?!\s*---)|$)/.test(
    text,
  );
  return text === '' || isJsonScalar ? 'json' : 'yaml';
}

const exportHint = 'Typst exports JSON by default, and YAML with `--format yaml`';

const foreignTexts: [pattern: RegExp, name: string, hint: string][] = [
  [/^ {0,3}(?:```|~~~)/m, 'a Markdown code fence', 'delete the lines of the fence, and any text around it'],
  [
    /^(?:(?:#.*)?\r?\n)*(?:\[\[?[A-Za-z_][\w.-]*\]\]? *\r?\n(?:(?:#.*)?\r?\n)*)*[\w."-]+ *= *["'[{\dtf+-]/,
    'what looks like TOML',
    exportHint,
  ],
  [/^\s*<(?:\?xml|!doctype|html|svg)\b/i, 'XML or HTML', exportHint],
  [
    /^#(?:set|let|import|show|metadata|include)\b/m,
    'what looks like Typst source',
    "to export a document's data, run `typst-repr query`",
  ],
];

/** For text that has turned out to be neither format: an error that names what it is, if its start tells. */
export function foreignText(text: string): ReprInputError | undefined {
  const head = text.slice(0, sniffedBytes);
  for (const [pattern, name, hint] of foreignTexts) {
    const offset = head.search(pattern);
    if (offset >= 0)
      return new ReprInputError(`expected JSON or YAML data, found ${name}`, {
        ...placeIn(head, offset),
        hint,
      });
  }
  return undefined;
}
