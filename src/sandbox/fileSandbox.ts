import { readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { limitsInForce } from "../base/meter.js";
import type { FileContent } from "../base/remembered.js";
import { DiagnosticError, suiteError } from "../diagnostics/diagnostic.js";
import { fileError } from "../diagnostics/fileError.js";
import { pastLimit } from "../diagnostics/pastLimit.js";
import type { Source } from "../diagnostics/source.js";
import { FluxError } from "../values/fluxError.js";

/** Lets scripts read below the given paths and nowhere else, whatever `..` or a symbolic link points at. */
export class FileSandbox {
  /** Every path asked for, found or not, so that a watcher knows what a testcase depends on. */
  readonly requested = new Set<string>();
  private boundary: Boundary | undefined;

  constructor(
    private readonly readable: readonly string[],
    private readonly readArchived?: (path: string) => Uint8Array | undefined,
  ) {}

  /** The absolute form of a path that `from` names. */
  resolve(path: string, from: Source): string {
    return resolve(from.path === undefined ? "" : dirname(from.path), path);
  }

  /** The same path as reports show it: from the working folder, with forward slashes. */
  shownName(path: string, from: Source): string {
    return relative("", this.resolve(path, from)).replaceAll(sep, "/");
  }

  /** Reads a fixture or a script under test. A missing one breaks the test, so that `@error` cannot mistake it. */
  readTestInput(path: string, from: Source): Uint8Array {
    try {
      return this.read(path, from);
    } catch (error) {
      if (!(error instanceof FluxError)) throw error;
      throw suiteError(error.message, error.hint);
    }
  }

  /** As `open`, with the errors of `readTestInput`. */
  openTestInput(path: string, from: Source): FileContent {
    return this.open(path, from, () => this.readTestInput(path, from));
  }

  /** As `read`, but a large file is known by its size and times, and read only if that is asked for. */
  open(path: string, from: Source, read = (): Uint8Array => this.read(path, from)): FileContent {
    const stamp = this.readArchived?.(this.resolve(path, from)) ? undefined : stampOfLarge(this.admit(path, from));
    if (stamp) {
      this.requested.add(this.resolve(path, from));
      return { version: stamp, read };
    }
    const bytes = read();
    return {
      version: `bytes ${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1")}`,
      read: () => bytes,
    };
  }

  /** Gives the real path, or refuses one outside the sandbox. The file need not exist. */
  admit(path: string, from: Source): string {
    this.boundary ??= new Boundary(this.readable);
    return this.boundary.admit(this.resolve(path, from), JSON.stringify(path), "is outside the project");
  }

  read(path: string, from: Source): Uint8Array {
    const absolute = this.resolve(path, from);
    const archived = this.readArchived?.(absolute);
    if (archived && !isHeldPrivate(this.readable, absolute)) return archived;
    const real = this.admit(path, from);
    this.requested.add(absolute);
    try {
      // A device or a pipe could block for ever.
      const stats = statSync(real);
      if (stats.isFile()) {
        refuseOversize(() => this.shownName(path, from), stats.size);
        return readFileSync(real);
      }
    } catch (error) {
      const shown = this.shownName(path, from);
      const cause = SCRIPT_CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
      if (cause === undefined) throw fileError(`read ${shown}`, error);
      const hint = `a path starts at the file that names it, so this is ${shown}`;
      throw new FluxError(`open ${path}: ${cause}`, "notFound", shown === path || isAbsolute(path) ? undefined : hint);
    }
    throw new FluxError(`read ${path}: is not a regular file`);
  }
}

const NOT_THERE = "no such file or directory";
/** The faults that a script can meet and expect, in the reference's words. */
const SCRIPT_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  ELOOP: "too many levels of symbolic links",
  ENAMETOOLONG: "file name too long",
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  ERR_INVALID_ARG_VALUE: NOT_THERE,
};

/** A smaller file could be written twice within one tick of the file system's clock. */
const LARGE_BYTES = 2 ** 20;

function stampOfLarge(path: string): string | undefined {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return size < LARGE_BYTES ? undefined : `file ${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

function refuseOversize(name: () => string, bytes: number): void {
  const { memoryBytes } = limitsInForce();
  if (bytes <= memoryBytes) return;
  throw new DiagnosticError(
    pastLimit(`${name()} is too large: its ${bytes} bytes are past`, "memoryBytes", memoryBytes),
  );
}

/** What may be read: all below some paths, but for what is private there. */
export class Boundary {
  private readonly realRoots: readonly string[];

  constructor(private readonly roots: readonly string[]) {
    this.realRoots = roots.map((root) => realPath(root));
  }

  allows(path: string): boolean {
    return this.objection(path, realPath(path)) === undefined;
  }

  /** Gives the real path, or refuses it under the name `name`. */
  admit(path: string, name: string, whenOutside = "leads outside the project"): string {
    const real = realPath(path);
    const objection = this.objection(path, real);
    if (objection === undefined) return real;
    const [cause, hint] =
      objection === "outside"
        ? [whenOutside, "to allow it, name its folder with --allow-read"]
        : ["is private, as .git and .env* are", "to allow it, name it with --allow-read"];
    throw new DiagnosticError({ phase: "sandbox", message: `${name} ${cause}, so it cannot be read`, hint });
  }

  private objection(path: string, real: string): "outside" | "private" | undefined {
    if (!this.realRoots.some((root) => contains(root, real))) return "outside";
    return isHeldPrivate(this.realRoots, real) || isHeldPrivate(this.roots, path) ? "private" : undefined;
  }
}

/** These hold credentials, as CI's checkout does in .git/config. Some file systems ignore case. */
const PRIVATE = /(?:^|[/\\])(?:\.git(?:[/\\]|$)|\.env)/i;

/** Whether a path is private below each root that holds it. So a root that names it opens it. */
export function isHeldPrivate(roots: readonly string[], path: string): boolean {
  const holders = roots.filter((root) => contains(root, path));
  return holders.length > 0 && holders.every((root) => PRIVATE.test(path.slice(root.length)));
}

/** Linux follows no more. */
const MOST_LINKS = 40;

/** Follows symbolic links as far as they go. One that leads nowhere counts, since a write would create its target. */
export function realPath(path: string, links = { left: MOST_LINKS }): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
  }
  const folder = realPath(dirname(path), links);
  const place = join(folder, basename(path));
  try {
    if (links.left === 0) return place;
    const target = readlinkSync(place);
    links.left--;
    // Joining would fold a ".." into the name before it, which may be a link too.
    return realPath(isAbsolute(target) ? target : `${folder}${sep}${target}`, links);
  } catch {
    return place;
  }
}

export function contains(root: string, path: string): boolean {
  return path === root || path.startsWith(root.endsWith(sep) ? root : root + sep);
}
