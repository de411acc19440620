// The text that `typst-repr fuzz` prints.
import { escapeControls, plural } from '../../base/text.js';
import { maxFindings, type Problem, type Scoreboard } from '../../fuzz/scoreboard.js';
import { paint, type Style } from './terminal.js';

const maxDetailLength = 600;

const styled = (style: Style, text: string): string => paint(style, text, process.stdout);

function table({ scores }: Scoreboard): string[] {
  const row = (name: string, ...cells: (string | number)[]): string =>
    name.padEnd(12) + cells.map((cell) => String(cell).padStart(9)).join('');
  const rows = [...scores].map(([family, { passed, failed }]) => {
    // Rounding down keeps 100% for a family without a failure.
    const score = passed + failed === 0 ? '-' : `${Math.floor((1000 * passed) / (passed + failed)) / 10}%`;
    const line = row(family, passed, failed, score);
    return failed > 0 ? styled('error', line) : line;
  });
  return [styled('bold', row('family', 'passed', 'failed', 'score')), ...rows];
}

function block(heading: string, details: Problem['details']): string[] {
  const clipped = (text: string): string =>
    text.length > maxDetailLength ? `${text.slice(0, maxDetailLength)}…` : text;
  const lines = details.map(([label, text]) => `  ${label.padEnd(10)}${escapeControls(clipped(text))}`);
  return ['', styled('error', escapeControls(heading)), ...lines];
}

function failures({ findings, stoppedBy, isIncomplete }: Scoreboard): string[] {
  const lines = stoppedBy ? block(stoppedBy.summary, stoppedBy.details) : [];
  for (const { failure, count } of findings.slice(0, maxFindings)) {
    const heading = `${failure.family}: ${failure.summary} (${plural(count, 'case')})`;
    lines.push(...block(heading, [['input', JSON.stringify(failure.text)], ...failure.details]));
  }
  if (findings.length > maxFindings)
    lines.push(
      '',
      `${plural(findings.length - maxFindings, 'rarer kind')} of failure not shown; narrow the run with --only.`,
    );
  if (isIncomplete) lines.push('', 'The run stopped early, so the scores leave some cases out.');
  return lines;
}

export function report(board: Scoreboard, seed: number, replay: string): string {
  const scores = [...board.scores.values()];
  const failed = scores.reduce((sum, score) => sum + score.failed, 0);
  const total = scores.reduce((sum, score) => sum + score.passed, failed);
  const outcome = board.hasPassed
    ? styled('good', `Passed all ${plural(total, 'case')}`)
    : styled('error', failed > 0 ? `Failed ${failed} of ${plural(total, 'case')}` : 'Failed');
  const lines = [
    ...(total > 0 ? table(board) : []),
    ...failures(board),
    '',
    `${outcome}, with seed ${seed}.`,
  ];
  if (!board.hasPassed) lines.push(`Replay: ${replay}`);
  return `${lines.join('\n').trimStart()}\n`;
}
