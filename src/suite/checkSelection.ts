import { didYouMean } from "../base/nearMiss.js";
import { type Diagnostic, suiteError } from "../diagnostics/diagnostic.js";
import { warning } from "../diagnostics/warnings.js";
import type { Agenda } from "./agenda.js";
import { unknownFeature } from "./readAttributes.js";
import { namesOf } from "./selection.js";

export interface Remarks {
  readonly errors: Diagnostic[];
  readonly warnings: Diagnostic[];
}

/** Finds what was asked for and does not exist. A misspelt name or tag must not pass for a green run. */
export function checkSelection(agenda: Agenda): Remarks {
  const { settings, files } = agenda;
  const asksByName = settings.test !== undefined || settings.given.skip !== undefined;
  const names = new Set(asksByName ? files.flatMap(({ cases }) => cases.flatMap(namesOf)) : []);
  const unknown = (flag: string, wanted: readonly string[] = []): Diagnostic[] =>
    wanted
      .filter((name) => !names.has(name))
      .map(
        (name) =>
          suiteError(`${flag} names "${name}", and no testcase has that name`, didYouMean(name, names)).diagnostic,
      );
  const asWarning = ({ message, hint }: Diagnostic): Diagnostic => warning("unknown-selection", message, hint);
  const tags = checkTags(agenda);
  const empty = files.filter(({ isIdle }) => isIdle);
  return {
    errors: [...unknown("--test", settings.test), ...tags.errors],
    warnings: [
      ...unknown("--skip", settings.given.skip).map(asWarning),
      ...tags.warnings.map(asWarning),
      ...Object.keys(settings.features ?? {}).flatMap((name) => unknownFeature(name)),
      ...empty.map(({ name }) => warning("no-testcase", `${name} has no testcase`)),
    ],
  };
}

/** The tags in fluxtest.json are meant for the whole project, so a part of it need not have them. */
function checkTags({ settings, suite, files }: Agenda): Remarks {
  const modules = new Set(files.filter(({ error }) => !error).map(({ path }) => suite.modules.of(path)));
  const declared = [...modules].flatMap((module) => module?.tags ?? []);
  const known = new Set([...declared, ...files.flatMap(({ cases }) => cases.flatMap(({ tags }) => tags))]);
  const remarks: Remarks = { errors: [], warnings: [] };
  for (const tag of settings.tags ?? []) {
    if (known.has(tag)) continue;
    const hint = didYouMean(tag, known);
    const { diagnostic } = suiteError(`no testcase has the tag "${tag}"`, hint);
    if (settings.given.tags)
      (hint !== undefined || declared.length > 0 ? remarks.errors : remarks.warnings).push(diagnostic);
    else if (hint !== undefined) remarks.warnings.push(diagnostic);
  }
  return remarks;
}
