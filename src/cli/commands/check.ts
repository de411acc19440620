import { escapeControls } from '../../base/text.js';
import { convertChunks, drain } from '../../io/pipeline.js';
import { taggedNotice, unmatchedHintNotice, wrappedAgainNotice } from '../../report/notices.js';
import type { Finding } from '../../report/report.js';
import { SuggestingSurvey } from '../../report/suggest.js';
import { Survey, SurveyedUpgrade } from '../../report/survey.js';
import { splitHint } from '../../upgrade/hints.js';
import { releaseSetOf } from '../../values/options.js';
import { forEachInput, summarize } from '../files/batch.js';
import type { DecisionFlags } from '../files/flags.js';
import { inputsOf } from '../files/jobs.js';
import { planOf } from '../files/plan.js';
import { writeReport } from '../files/sink.js';
import { chunksOf, nameOf } from '../files/source.js';
import { examples, withDecisionFlags, withInputFlags, type Definition } from '../options.js';
import { formatReport, type ExplainedFinding } from '../terminal/check-table.js';
import { warn } from '../terminal/messages.js';

interface CheckFlags extends DecisionFlags {
  json?: boolean;
  suggestHints?: boolean;
}

async function explained(finding: Finding, flags: CheckFlags): Promise<ExplainedFinding> {
  if (finding.kind !== 'near-miss') return finding;
  const { explain } = await import('../../../grammar/formal/explain.js');
  const { message, hint } = explain(finding.examples[0]!, releaseSetOf(flags));
  return { ...finding, explanation: message, hint };
}

/** A report is shown on terminals. Controls stand only inside its strings, where their escapes mean the same. */
const toJsonText = (data: unknown): string =>
  `${JSON.stringify(data, null, 2).replace(/[^\n]+/g, escapeControls)}\n`;

async function checkCommand(args: string[], flags: CheckFlags): Promise<number> {
  const { plan, hints } = await planOf(flags);
  const survey = flags.suggestHints ? new SuggestingSurvey(true) : new Survey(true);
  const inputs = inputsOf(args, [flags.hints]);
  let taggedFiles = 0;

  const failed = await forEachInput(inputs, async ({ file }, onProgress) => {
    survey.tally.wrappedAgain = undefined;
    const operation = new SurveyedUpgrade(plan, survey);
    await drain(
      convertChunks(chunksOf(file), file, operation, { from: flags.from, writes: 'nothing', onProgress }),
    );
    if (operation.isAlreadyTagged) taggedFiles++;
    for (const notice of [taggedNotice(operation), wrappedAgainNotice(survey.tally)])
      if (notice) warn(notice, nameOf(file));
  });
  summarize(inputs, failed);
  if (failed.length === inputs.length) return 1;

  const report = survey.report(plan.hints, taggedFiles === inputs.length);
  for (const path of report.unmatchedHints) warn(unmatchedHintNotice(path));
  if (survey instanceof SuggestingSurvey) {
    const { hints: suggested, unsettled } = survey.suggestions();
    for (const [path, types] of unsettled)
      warn({
        reason: `no sibling tells what ${path} holds`,
        hint: `add it to the hints as "${types}" or as "string"`,
      });
    await writeReport(
      toJsonText({ ...hints, ...Object.fromEntries((flags.as ?? []).map(splitHint)), ...suggested }),
    );
  } else {
    const findings = await Promise.all(report.findings.map((finding) => explained(finding, flags)));
    await writeReport((flags.json ? toJsonText : formatReport)({ ...report, findings }));
  }
  const isRefused = report.findings.some(({ kind }) => kind === 'refused');
  return failed.length > 0 || isRefused || (plan.strict && survey.tally.firsts.length > 0) ? 1 : 0;
}

export const define: Definition = (command) => {
  withDecisionFlags(withInputFlags(command))
    .description('show what an upgrade would guess, leave or refuse, by path')
    .option('--json', 'write the report as JSON')
    .option('--suggest-hints', 'write a hints file in place of the report')
    .addHelpText(
      'after',
      examples('typst-repr check posts.json', 'typst-repr check posts.json --suggest-hints > hints.json'),
    );
  return checkCommand;
};
