// The report of `check`, for people.
import { describeReleases, everyRelease, only } from '../../../grammar/releases.js';
import { show } from '../../base/errors.js';
import { escapeControls, plural } from '../../base/text.js';
import type { Finding, Report } from '../../report/report.js';
import { describeCounts } from '../../report/notices.js';
import { paint } from './terminal.js';

/** A near miss also says why no release prints its first example. */
export type ExplainedFinding = Finding & { explanation?: string; hint?: string };

const maxRows = 200;
/** A longer cell pushes its own row, not the whole column. */
const maxColumnWidth = 60;

function table(rows: readonly string[][]): string[] {
  const cells = rows.map((row) => row.map(escapeControls));
  const widths = cells[0]!.map((_, column) =>
    Math.min(maxColumnWidth, Math.max(...cells.map((row) => row[column]!.length))),
  );
  const [header, ...body] = cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd(),
  );
  return [paint('bold', header!, process.stdout), ...body];
}

function findingLines(findings: readonly ExplainedFinding[]): string[] {
  if (findings.length === 0) return [];
  const shown = findings.slice(0, maxRows);
  const rows = shown.map(({ path, kind, type, expected, count, examples }) => [
    path,
    kind,
    type ?? (expected ? `not ${expected}` : ''),
    String(count),
    examples.map(show).join(', '),
  ]);
  const [header, ...body] = table([['path', 'finding', 'type', 'count', 'examples'], ...rows]);
  const lines = body.flatMap((line, index) => {
    const { explanation, hint } = shown[index]!;
    return [
      line,
      ...[explanation, hint && `hint: ${hint}`].filter(Boolean).map((note) => `  = ${escapeControls(note!)}`),
    ];
  });
  return [
    header!,
    ...lines,
    ...(findings.length > maxRows ? [`… and ${findings.length - maxRows} more; --json lists all`] : []),
    '',
  ];
}

function releaseLine({ releases }: Report): string {
  const set = releases.reduce((all, release) => all | only(release), 0);
  if (set === 0) return 'Releases: the spellings are those of several different releases';
  return `Releases: the spellings fit ${set === everyRelease ? 'any release, ' : ''}Typst ${describeReleases(set)}`;
}

export function formatReport(report: Report): string {
  const others = [
    report.misfits > 0 && plural(report.misfits, 'misfit'),
    report.unknownElements > 0 && plural(report.unknownElements, 'unknown element'),
  ];
  const losses = report.losses.map(
    ({ description, count, path }) => `  ${description} (${count}, first at ${escapeControls(path)})`,
  );
  return [
    ...findingLines(report.findings),
    `Values: ${[describeCounts(report), ...others.filter(Boolean)].join(', ')}`,
    releaseLine(report),
    ...(losses.length > 0 ? ['Lost for good when Typst wrote the export:', ...losses] : []),
    '',
  ].join('\n');
}
