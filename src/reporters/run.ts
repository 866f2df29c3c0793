import type {
  CoverageEvent,
  GoldenEvent,
  NoticeEvent,
  Reporter,
  RunEndEvent,
  RunEvent,
  RunStartEvent,
} from "../runner/events.js";
import { isVerdict, type Verdict } from "../runner/isVerdict.js";

/** All the events of a run that has ended, by kind. */
export interface Run {
  readonly events: readonly RunEvent[];
  readonly start?: RunStartEvent;
  readonly verdicts: readonly Verdict[];
  readonly goldens: readonly GoldenEvent[];
  readonly notices: readonly NoticeEvent[];
  readonly coverage?: CoverageEvent;
  readonly end: RunEndEvent;
}

/** A reporter that waits for the whole run. It starts afresh after each, as `--watch` needs. */
export function atRunEnd(finish: (run: Run) => void): Reporter {
  let events: RunEvent[] = [];
  return (event) => {
    if (event.type === "run-start") events = [];
    events.push(event);
    if (event.type !== "run-end") return;
    finish({
      events,
      start: events.find((each) => each.type === "run-start"),
      verdicts: events.filter(isVerdict),
      goldens: events.filter((each) => each.type === "golden"),
      notices: events.filter((each) => each.type === "notice"),
      coverage: events.find((each) => each.type === "coverage"),
      end: event,
    });
  };
}
