import { loadDependency } from "../base/loadDependency.js";
import { attempt, type Diagnostic } from "../diagnostics/diagnostic.js";
import { GoldenFolder } from "../goldens/goldenFolder.js";
import type { GoldenMismatch } from "../goldens/goldenMismatch.js";
import { pathKind } from "../suite/paths.js";
import type { GoldenSettings, Settings } from "../suite/settings/settings.js";
import type { GoldenEvent } from "./events.js";

/** A change to a golden that the run would make. */
export interface GoldenChange {
  /** What it is about, such as "a_test.flux:10  adds". */
  readonly title: string;
  readonly mismatches: readonly GoldenMismatch[];
}

/** Decides whether a change is written. */
export type Reviewer = (change: GoldenChange) => Promise<boolean>;

/** A golden, or one section of it, that no test of this run produces. */
export interface Orphan {
  readonly path: string;
  readonly section?: { readonly name: string; remove(): void };
}

/** Goldens of this many characters in all are kept from when they are first checked, which spares reading them twice. */
const KEPT_CHARACTERS = 4 * 2 ** 20;

/** Makes the changes to goldens that a run allows, and keeps account of them. */
export class GoldenKeeper {
  readonly folder: GoldenFolder;
  readonly wantsAst: (source: string) => boolean;
  readonly events: GoldenEvent[] = [];
  /** Changes that were accepted and could not be written. */
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  /** They wait for the end of the run, which alone can show that their tests are gone. */
  readonly orphans: Orphan[] = [];
  /** The names of the testcases that did not pass and have no section. One may be the heir of an orphan. */
  readonly unrecorded = new Set<string>();
  private readonly written = new Map<string, GoldenEvent>();
  private room = KEPT_CHARACTERS;

  constructor(
    readonly settings: Settings,
    goldens: GoldenSettings,
    private readonly reviewer?: Reviewer,
  ) {
    this.folder = new GoldenFolder(goldens, settings.cwd);
    this.wantsAst = astFilter(settings);
  }

  get isReviewed(): boolean {
    return this.reviewer !== undefined;
  }

  /** The one that fills the room is kept too, so a project's only large golden is parsed once. */
  hasRoomFor(characters: number): boolean {
    const hadRoom = this.room > 0;
    this.room -= characters;
    return hadRoom;
  }

  async accepts(change: GoldenChange): Promise<boolean> {
    return this.settings.update === true && (this.reviewer?.(change) ?? true);
  }

  /** Replaces a golden by what `revise` gives, or removes it if that is nothing. One event tells of all writes to it. */
  write(path: string, revise: () => string | undefined): void {
    const earlier = this.written.get(path);
    const isNew = earlier ? earlier.change === "created" : !pathKind(path);
    const { error } = attempt(() => this.folder.write(path, revise));
    if (error) {
      this.errors.push(error);
      return;
    }
    const change = !pathKind(path) ? "removed" : isNew ? "created" : "updated";
    const event: GoldenEvent = { type: "golden", change, golden: this.folder.nameOf(path) };
    this.events[earlier ? this.events.indexOf(earlier) : this.events.length] = event;
    this.written.set(path, event);
  }
}

const glob = loadDependency<typeof import("glob")>("glob");

/** Gives a function that says whether a test file has a golden of its syntax tree. */
function astFilter({ ast = true, root, tests }: Settings): (source: string) => boolean {
  if (typeof ast === "boolean") return () => ast;
  const matches = new Set(glob().globSync([...ast], { cwd: root, absolute: true, ignore: "**/node_modules/**" }));
  // A pattern that starts from the folder of tests, rather than the project's, means the same files.
  for (const match of tests === root ? [] : glob().globSync([...ast], { cwd: tests, absolute: true }))
    matches.add(match);
  return (source) => matches.has(source);
}
