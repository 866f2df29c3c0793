import type { OptionName } from "../suite/settings/options.js";
import { OPTION_TABLE } from "../suite/settings/optionTable.js";
import type { Command, Flag } from "./command.js";

export interface NamedFlag extends Flag {
  /** Such as "--skip-untagged". */
  readonly long: string;
  /** The shared option that it sets, unless it is the command's own. */
  readonly option?: OptionName;
}

export function longFlag(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Every flag that a command takes, in the order of its help. */
export function commandFlags({ flags = {}, options }: Command): NamedFlag[] {
  return [
    ...Object.entries(flags).map(([name, flag]) => ({ ...flag, long: longFlag(name) })),
    ...options.map((option) => ({ ...OPTION_TABLE[option], long: longFlag(option), option })),
    { long: "--help", short: "h", help: "Show this help" },
  ];
}
