import { join } from "node:path";
import { groupBy } from "../base/groupBy.js";
import { plural } from "../base/plural.js";
import { attempt, type Diagnostic } from "../diagnostics/diagnostic.js";
import { warning } from "../diagnostics/warnings.js";
import { GoldenFolder } from "../goldens/goldenFolder.js";
import { realPath } from "../sandbox/fileSandbox.js";
import type { Agenda } from "../suite/agenda.js";
import { foldersAbove, isWithin, pathKind } from "../suite/paths.js";
import { CONFIGURATION_FILE, readConfiguration } from "../suite/settings/readConfiguration.js";
import { holdsGoldens, type Settings } from "../suite/settings/settings.js";

/** The goldens that a run in another folder would use. */
interface OtherProject {
  readonly root: string;
  readonly folder: GoldenFolder;
  /** If its configuration names them, they are in force even where they are missing. */
  readonly isNamed: boolean;
}

/** Says which test files this run does not hold to goldens, though their own project would, or though others are. */
export function unusedGoldens({ settings, suite, files }: Agenda, own: GoldenFolder | undefined): Diagnostic[] {
  const projects = new Map<string, OtherProject | undefined>([[settings.root, undefined]]);
  const projectAt = (folder: string): OtherProject | undefined => {
    if (!projects.has(folder)) projects.set(folder, otherProject(folder, settings));
    return projects.get(folder);
  };
  const homeOf = (path: string): string | undefined => {
    const others = foldersAbove(path).flatMap((folder) => projectAt(folder) ?? []);
    if (others.length === 0) return undefined;
    const ours = Object.values(own?.pathsOf(path) ?? {});
    if (ours.some(pathKind)) return undefined;
    return others.find(({ root, folder, isNamed }) => {
      const isOwed = isNamed && ours.length === 0 && !isWithin(root, settings.root);
      return Object.values(folder.pathsOf(path) ?? {}).some(
        (each) => isOwed || (pathKind(each) && !ours.includes(realPath(each))),
      );
    })?.root;
  };
  const homes = groupBy(settings.given.golden === undefined ? files : [], ({ path }) => homeOf(path));
  return [...homes].flatMap(([home, strays]) => {
    if (home !== undefined) {
      const name = suite.files.nameOf(home);
      const message = `the goldens of ${plural(strays.length, "file")} belong to the project in ${name}, and were not compared`;
      return warning("goldens-off", message, `run fluxtest in ${name}`);
    }
    const outside = own ? strays.filter(({ path }) => !own.pathsOf(path)) : [];
    const message = `no goldens were ${settings.update ? "written" : "compared"} for ${plural(outside.length, "file")} outside the folder of tests`;
    return outside.length > 0 ? warning("no-goldens", message, "name a folder for them with --golden") : [];
  });
}

function otherProject(root: string, { cwd, untrusted }: Settings): OtherProject | undefined {
  const isConfigured = pathKind(join(root, CONFIGURATION_FILE)) === "file";
  const options = isConfigured ? attempt(() => readConfiguration(root, { untrusted })).value?.options : undefined;
  const { golden: folder = join(root, "golden"), tests: base = root } = options ?? {};
  const isNamed = options?.golden !== undefined;
  return isNamed || holdsGoldens(folder)
    ? { root, folder: new GoldenFolder({ folder, base }, cwd), isNamed }
    : undefined;
}
