import type { Limits } from "../base/limits.js";
import type { FileContent } from "../base/remembered.js";
import type { ListingOptions } from "../compare/compareOptions.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { suiteError } from "../diagnostics/diagnostic.js";
import type { Source } from "../diagnostics/source.js";
import type { ScriptWarning } from "../diagnostics/warnings.js";
import { Warnings } from "../diagnostics/warnings.js";
import type { Assertion } from "../interpreter/host/assertion.js";
import type { Fixture, Host } from "../interpreter/host/host.js";
import type { Bucket } from "../interpreter/host/store.js";
import type { Observer } from "../plan/execute.js";
import type { Step } from "../plan/plan.js";
import { MemoryStore } from "../storage/store/memoryStore.js";
import { readFixtureSeries } from "../storage/store/readFixtureSeries.js";
import type { Table } from "../tables/table.js";
import { FluxError } from "../values/fluxError.js";
import { toUtf8 } from "../values/utf8.js";
import { EmptyReads } from "./emptyReads.js";
import { FileSandbox } from "./fileSandbox.js";
import { type RealAnswer, SandboxNetwork } from "./network/sandboxNetwork.js";
import { type ScriptSettings, ScriptsUnderTest } from "./scripts/scriptsUnderTest.js";
import { Secrets } from "./secrets/secrets.js";

export interface SandboxSettings extends ScriptSettings {
  readonly now: bigint;
  readonly readable: readonly string[];
  readonly allowNet: readonly string[];
  readonly secrets: Readonly<Record<string, string>>;
  readonly limits: Limits;
  readonly storage?: boolean;
  readonly listing?: ListingOptions;
  readonly isSecondRun?: boolean;
  readonly observer?: Observer | undefined;
  readonly replay?: readonly RealAnswer[] | undefined;
  readonly databaseFolder?: string;
  readonly readArchived?: (path: string) => Uint8Array | undefined;
}

/** The world of one testcase or script. It starts empty, and remembers all that was done to it. */
export class SandboxHost implements Host {
  readonly limits: Limits;
  readonly observer: Observer | undefined;
  clock: bigint;
  readonly listing: ListingOptions;
  readonly isSecondRun: boolean;
  readonly loadsThroughStore: boolean;
  readonly files: FileSandbox;
  readonly network: SandboxNetwork;
  readonly store = new MemoryStore();
  readonly emptyReads = new EmptyReads(this.store);
  readonly scripts: ScriptsUnderTest;
  readonly secrets: Secrets;
  readonly assertions: Assertion[] = [];
  readonly warnings = new Warnings();
  plannerExpectations = 0;
  private readonly now: bigint;

  constructor(settings: SandboxSettings) {
    this.limits = settings.limits;
    this.observer = settings.observer;
    this.now = settings.now;
    this.clock = settings.now;
    this.listing = settings.listing ?? {};
    this.isSecondRun = settings.isSecondRun ?? false;
    this.loadsThroughStore = settings.storage ?? false;
    this.files = new FileSandbox(settings.readable, settings.readArchived);
    this.network = new SandboxNetwork(settings, this.files);
    this.scripts = new ScriptsUnderTest(this, this.files, settings);
    this.secrets = new Secrets(settings.secrets);
  }

  openFile(path: string, from: Source): FileContent {
    return this.files.open(path, from);
  }

  loadFixture(bucket: Bucket, { content, from, precision, now, delay }: Fixture): void {
    const isFile = "file" in content;
    const file = isFile ? this.files.shownName(content.file, from) : "the lines given";
    const input = isFile
      ? this.files.openTestInput(content.file, from)
      : { version: content.lines, read: () => toUtf8(content.lines) };
    const warn = (warning: Diagnostic): void => this.warnings.add(warning);
    try {
      bucket.loadSorted(
        readFixtureSeries(input, { file, precision, now, maxBytes: this.limits.archiveBytes, warn }),
        delay,
      );
    } catch (error) {
      if (!(error instanceof FluxError)) throw error;
      throw suiteError(`${file}: ${error.message}`, error.hint);
    }
  }

  setMoment(moment: bigint | undefined): void {
    this.clock = moment ?? this.now;
    for (const bucket of this.store.buckets) bucket.setMoment(moment);
  }

  secret(key: string): string | undefined {
    return this.secrets.get(key);
  }

  setSecret(key: string, value: string): void {
    this.secrets.set(key, value);
  }

  warn(warning: ScriptWarning): void {
    this.warnings.raise(warning);
  }

  gave(step: Step, tables: readonly Table[]): void {
    this.emptyReads.note(step, tables);
    this.scripts.noteStep(step);
  }

  assert(assertion: Assertion): void {
    this.assertions.push(assertion);
  }

  expectPlanner(): void {
    this.plannerExpectations++;
  }
}
