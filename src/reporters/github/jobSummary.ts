import { statusOf } from "../../runner/isVerdict.js";
import { COVERAGE_HEADINGS, coverageRows } from "../coverageRows.js";
import { drawNotice, drawTitle, drawVerdict } from "../draw/drawVerdict.js";
import { indent } from "../draw/layout.js";
import type { Style } from "../draw/style.js";
import { escapeMarkdown, markdownTable } from "../markdown.js";
import type { Run } from "../run.js";
import { runProblems } from "../runProblems.js";
import { describeCaveats, describeTotals } from "../summary.js";

/** GitHub drops a summary of more than 1 MiB altogether. */
const BYTES_FOR_FAILURES = 800_000;

/** The run in Markdown. */
export function jobSummary(run: Run, style: Style): string {
  const shard = run.start?.shard ? ` (shard ${run.start.shard.index}/${run.start.shard.count})` : "";
  const blocks = [
    `## ${run.end.exitCode === 0 ? "✅" : "❌"} fluxtest${shard}: ${describeTotals(run.end.counts)}`,
    describeCaveats(run)
      .map((caveat) => `- ${escapeMarkdown(caveat)}`)
      .join("\n"),
    ...runProblems(run).map((problem) => fence(drawNotice("error", problem, style))),
    ...failureBlocks(run, style),
    run.coverage ? `### Coverage\n\n${markdownTable(COVERAGE_HEADINGS, coverageRows(run.coverage))}` : "",
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n\n`;
}

function failureBlocks({ verdicts }: Run, style: Style): string[] {
  const failed = verdicts.filter((verdict) => statusOf(verdict) === "failed");
  const blocks: string[] = [];
  let bytes = 0;
  for (const verdict of failed) {
    const block = fence([drawTitle(verdict, style), ...indent(drawVerdict(verdict, style))]);
    bytes += Buffer.byteLength(block);
    if (bytes > BYTES_FOR_FAILURES) return [...blocks, `Left out for lack of room: ${failed.length - blocks.length}.`];
    blocks.push(block);
  }
  return blocks;
}

/** The fence is longer than any run of backticks inside it, so nothing can close it early. */
function fence(lines: readonly string[]): string {
  const text = lines.join("\n");
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const marks = "`".repeat(longest + 1);
  return `${marks}text\n${text}\n${marks}`;
}
