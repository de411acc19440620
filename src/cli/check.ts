import { releaseSetOf } from '../options.js';
import type { Finding } from '../report/report.js';
import { SuggestingSurvey } from '../report/suggest.js';
import { Survey } from '../report/survey.js';
import { splitHint } from '../upgrade/hints.js';
import { UpgradeOperation } from '../upgrade/upgrade-operation.js';
import { forEachInput, summarize } from './batch.js';
import { formatReport, type ExplainedFinding } from './check-table.js';
import type { DecisionFlags } from './flags.js';
import { inputsOf } from './jobs.js';
import { render, tell } from './messages.js';
import { convert } from './pipeline.js';
import { planOf } from './plan.js';
import { writeOut } from './sink.js';
import { nameOf } from './source.js';
import { unmatchedHintWarning } from './summary.js';
import { escapeControls } from './terminal.js';

export interface CheckFlags extends DecisionFlags {
  json?: boolean;
  suggestHints?: boolean;
}

async function explained(finding: Finding, flags: CheckFlags): Promise<ExplainedFinding> {
  if (finding.kind !== 'near-miss') return finding;
  const { explain } = await import('../../grammar/formal/explain.js');
  const { message, hint } = explain(finding.examples[0]!, releaseSetOf(flags));
  return { ...finding, explanation: message, hint };
}

const toJsonText = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

export async function checkCommand(args: string[], flags: CheckFlags): Promise<number> {
  const { plan, hints } = await planOf(flags);
  const survey = flags.suggestHints ? new SuggestingSurvey(true) : new Survey(true);
  const inputs = inputsOf(args, [flags.hints]);
  let taggedFiles = 0;

  const failed = await forEachInput(inputs, async ({ file }, onProgress) => {
    const operation = new UpgradeOperation(plan, survey.tally);
    const output = convert(file, operation, { from: flags.from, writes: 'nothing', onProgress });
    while (!(await output.next()).done);
    if (!operation.isAlreadyTagged) return;
    taggedFiles++;
    tell(
      `${escapeControls(nameOf(file))} is already in the tagged format; --force checks it as an old export\n`,
    );
  });
  summarize(inputs, failed);
  if (failed.length === inputs.length) return 1;

  const report = survey.report(plan.hints, taggedFiles === inputs.length);
  tell(report.unmatchedHints.map(unmatchedHintWarning).join(''));
  if (survey instanceof SuggestingSurvey) {
    const { hints: suggested, unsettled } = survey.suggestions();
    for (const [path, types] of unsettled)
      tell(
        render('warning', `no sibling tells what ${path} holds`, undefined, {
          hint: `add it to the hints as "${types}" or as "string"`,
        }),
      );
    await writeOut(
      toJsonText({ ...hints, ...Object.fromEntries((flags.as ?? []).map(splitHint)), ...suggested }),
    );
  } else {
    const findings = await Promise.all(report.findings.map((finding) => explained(finding, flags)));
    await writeOut((flags.json ? toJsonText : formatReport)({ ...report, findings }));
  }
  const isRefused = report.findings.some(({ kind }) => kind === 'refused');
  return failed.length > 0 || isRefused || (plan.strict && survey.tally.firsts.length > 0) ? 1 : 0;
}
