import type { Failure } from "../../runner/events.js";
import { statusOf, type Verdict } from "../../runner/isVerdict.js";
import { drawAdvice, drawCause, drawFailure } from "../draw/drawFailure.js";
import { drawNotice, labelOf } from "../draw/drawVerdict.js";
import type { Style } from "../draw/style.js";
import { type Content, type Markup, markup } from "../markup.js";
import { describeDuration } from "../summary.js";
import { passedWithWarnings } from "../verdict.js";
import { htmlDifference } from "./htmlDifference.js";

/** A row of the page, which opens if there is more to say. Its data attributes are for the filters. */
export function htmlVerdict(verdict: Verdict, style: Style): Markup {
  const status = statusOf(verdict);
  const words = verdict.type === "case" ? [verdict.file, verdict.name, ...verdict.tags] : [verdict.file];
  const classes = `verdict ${passedWithWarnings(verdict) ? "warned" : status}`;
  const attributes = markup`class="${classes}" data-status="${status}" data-search="${words.join(" ").toLowerCase()}"`;
  const details = body(verdict, style);
  if (details.length === 0) return markup`<div ${attributes}><div class="title">${title(verdict)}</div></div>\n`;
  return markup`<details ${attributes}${status !== "known-failure" && " open"}>
<summary class="title">${title(verdict)}</summary><div class="body">${details}</div></details>\n`;
}

export function preformatted(lines: readonly string[]): Content {
  return lines.length > 0 && markup`<pre>${lines.join("\n")}</pre>\n`;
}

function title(verdict: Verdict): Markup {
  const status = markup`<span class="status">${labelOf(verdict)}</span>`;
  if (verdict.type !== "case") return markup`${status}<span class="name">${verdict.file}</span>`;
  const { name, tags, line, skip, milliseconds } = verdict;
  const aside = [...tags, `line ${line}`, skip?.reason ?? describeDuration(milliseconds)].join(" · ");
  return markup`${status}<span class="name">${name}</span><span class="soft">${aside}</span>`;
}

function body(verdict: Verdict, style: Style): Content[] {
  const failures = verdict.failures.map((each) => failure(each, style, verdict.file));
  if (verdict.type !== "case") return failures;
  const warnings = verdict.warnings.map((warning) => preformatted(drawNotice("warning", warning, style)));
  return [...failures, ...warnings, ...(verdict.rerun ? [preformatted([`rerun: ${verdict.rerun}`])] : [])];
}

function failure(each: Failure, style: Style, file: string): Content {
  if (each.kind === "diagnostic") return preformatted(drawFailure(each, style));
  const difference = each.difference && htmlDifference(each.difference);
  return [preformatted(drawCause(each, style, file)), difference, preformatted(drawAdvice(each, style))];
}
