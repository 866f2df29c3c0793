import type { ExitCode } from "../runner/events.js";
import type { OptionName, Options } from "../suite/settings/options.js";

export interface Flag {
  readonly help: string;
  /** What stands for its value in the help. A switch has none. */
  readonly value?: string;
  readonly short?: string;
}

export interface Arguments {
  readonly positionals: readonly string[];
  /** The shared options that were given, already checked. */
  readonly options: Options;
  /** The command's own flags, with the value of each use. A switch that is on has one, "true". */
  readonly flags: Readonly<Record<string, readonly string[] | undefined>>;
}

/** A subcommand. It throws a `DiagnosticError` for bad usage, which exits with 2. */
export interface Command {
  /** What follows its name in the help, such as "FILE ...". */
  readonly usage: string;
  /** The options of fluxtest.json that it takes as flags. */
  readonly options: readonly OptionName[];
  /** Flags of its own, by their name without the dashes. */
  readonly flags?: Readonly<Record<string, Flag>>;
  run(args: Arguments): Promise<ExitCode>;
}
