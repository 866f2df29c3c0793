import { type Attempt, attempt, DiagnosticError } from "../diagnostics/diagnostic.js";
import { type Features, TESTCASE_FEATURES } from "../interpreter/features.js";
import { parse } from "../syntax/parse.js";
import { Helpers } from "./helpers.js";
import { Modules } from "./modules.js";
import type { SuiteFiles } from "./suiteFiles.js";
import { isErrorFile, type TestFile, testFileOf } from "./testFile.js";

/** The test files of one run. Each is parsed once, however many testcases and extensions use it. */
export class Suite {
  readonly modules: Modules;
  readonly helpers: Helpers;
  /** What each of its testcases starts from. */
  readonly features: Features;
  private readonly loaded = new Map<string, Attempt<TestFile>>();

  constructor(readonly files: SuiteFiles) {
    this.modules = new Modules(files);
    this.helpers = new Helpers(files);
    this.features = { ...TESTCASE_FEATURES, ...files.settings.features };
  }

  /** Throws the diagnostic of a file that is broken. */
  load(path: string): TestFile {
    const loaded = this.loaded.get(path) ?? attempt(() => this.read(path));
    this.loaded.set(path, loaded);
    if (loaded.error) throw new DiagnosticError(loaded.error);
    return loaded.value;
  }

  private read(path: string): TestFile {
    const parsed = parse(this.files.read(path), this.files.settings.limits);
    // A plain script imports no helper, as in production.
    return testFileOf(path, parsed, isErrorFile(path) ? { parsed, helpers: [] } : this.helpers.link(path, parsed));
  }
}
