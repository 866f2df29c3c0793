import type { Stream, StreamPlan } from "../../../../interpreter/stream.js";
import type { Table } from "../../../../tables/table.js";

/** A read of a bucket together with the steps that it has taken over. */
export interface Stage {
  readonly run: () => readonly Table[];
  readonly extend?: (next: Stream) => Stage | undefined;
}

export function absorbing({ run, extend }: Stage): StreamPlan {
  return {
    inputs: [],
    run,
    absorb(next) {
      const extended = extend?.(next);
      return extended && next.replanned(absorbing(extended));
    },
  };
}

/** A step that runs in memory unless the steps after it complete a pattern that storage knows. */
export function pending(before: Stage, step: Stream, extend: Stage["extend"]): Stage {
  return { run: () => step.plan.run([before.run()]), extend };
}
