import type { Assertion } from "../interpreter/assertion.js";
import type { Host } from "../interpreter/host.js";
import type { Limits } from "../interpreter/limits.js";
import type { Source } from "../syntax/source.js";
import { FileSandbox } from "./fileSandbox.js";
import { SandboxNetwork } from "./network/sandboxNetwork.js";

/** The secrets that `flux test` offers, which existing suites rely on. */
const STOCK_SECRETS = { token: "mysecrettoken", password: "mysecretpassword" };

export interface SandboxSettings {
  readonly now: bigint;
  readonly readable: readonly string[];
  readonly allowNet: readonly string[];
  readonly secrets: Readonly<Record<string, string>>;
  readonly limits: Limits;
  readonly fullDiffs?: boolean;
  readonly readArchived?: (path: string) => Uint8Array | undefined;
}

/** The world of one testcase or script. It starts empty, and remembers all that was done to it. */
export class SandboxHost implements Host {
  readonly limits: Limits;
  readonly clock: bigint;
  readonly fullDiffs: boolean;
  readonly files: FileSandbox;
  readonly network = new SandboxNetwork();
  readonly assertions: Assertion[] = [];
  plannerExpectations = 0;
  private readonly secrets: Map<string, string>;

  constructor(settings: SandboxSettings) {
    this.limits = settings.limits;
    this.clock = settings.now;
    this.fullDiffs = settings.fullDiffs ?? false;
    this.files = new FileSandbox(settings.readable, settings.readArchived);
    this.secrets = new Map(Object.entries({ ...STOCK_SECRETS, ...settings.secrets }));
  }

  readFile(path: string, from: Source): Uint8Array {
    return this.files.read(path, from);
  }

  secret(key: string): string | undefined {
    return this.secrets.get(key);
  }

  assert(assertion: Assertion): void {
    this.assertions.push(assertion);
  }

  expectPlanner(): void {
    this.plannerExpectations++;
  }
}
