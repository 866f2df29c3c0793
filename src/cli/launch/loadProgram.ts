// Loads the command a module at a time, as scripts/bundle wrote it.
//
// PROGRAM_FILE is a run of chunks, each a script that holds one module or several. CACHE_FILE holds 32-bit words: their
// count, a row for each module, the stamps of the flags that a large run may set, and their count. A row gives its
// chunk's start, length and line, then the start and length of V8's compiled form, which follows the words. V8 takes
// only a form that bears the stamp of its present flags. Another version of Node takes none, and compiles the text.
import { openSync, readSync } from "node:fs";
import { sep } from "node:path";
import { Script } from "node:vm";
import type { parts } from "./program.js";

export const PROGRAM_FILE = "program.cjs";
export const CACHE_FILE = "program.cache";

export interface Program {
  readonly parts: typeof parts;
  /** The script of each module that has been read, by the module's number. */
  readonly scripts: ReadonlyMap<number, Script>;
}

type Exports = readonly unknown[];
type Link = (module: number, index: number) => unknown;
type Chunk = (link: Link, load: NodeJS.Require, url: { readonly href: string }) => Record<number, () => Exports>;

const ROW_WORDS = 5;
/** Where a compiled form has its stamp. */
const STAMP_OFFSET = 12;

/** V8's hash of the flags that are in force. */
export function flagStamp(): number {
  return new Script("").createCachedData().readUInt32LE(STAMP_OFFSET);
}

/** `load` finds the command's dependencies and Node's modules. A worker may start under flags that have been set. */
export function loadProgram(folder: string, load: NodeJS.Require, mayBeTuned = false): Program {
  const filename = folder + sep + PROGRAM_FILE;
  const compile = openChunks(filename, folder + sep + CACHE_FILE, mayBeTuned);
  const scripts = new Map<number, Script>();
  const bodies: Record<number, () => Exports> = {};
  const modules: Record<number, Exports> = {};
  const url = {
    get href(): string {
      return (load("node:url") as typeof import("node:url")).pathToFileURL(filename).href;
    },
  };
  const read = (module: number): (() => Exports) => {
    const script = compile(module);
    scripts.set(module, script);
    return Object.assign(bodies, (script.runInThisContext() as Chunk)(link, load, url))[module];
  };
  // A module counts only once it has run to its end, so one that a timeout stopped half way runs again.
  const link: Link = (module, index) => {
    modules[module] ??= (bodies[module] ?? read(module))();
    return modules[module][index];
  };
  return { parts: (link(0, 0) as Pick<Program, "parts">).parts, scripts };
}

/** The files stay open, so a long run is safe from an upgrade that replaces them. */
function openChunks(filename: string, cacheFile: string, mayBeTuned: boolean): (module: number) => Script {
  const [program, cache] = [openSync(filename, "r"), openSync(cacheFile, "r")];
  const rowBytes = 4 * readBytes(cache, 0, 4).readUInt32LE();
  const rows = readBytes(cache, 4, rowBytes);
  const vouchedStamp = (): number | undefined => {
    const stamp = flagStamp();
    const end = rowBytes - 4;
    for (let at = end - 4 * rows.readUInt32LE(end); at < end; at += 4)
      if (rows.readUInt32LE(at) === stamp) return stamp;
    return undefined;
  };
  let stamp = mayBeTuned ? vouchedStamp() : undefined;
  return (module) => {
    const word = (index: number): number => rows.readUInt32LE(4 * (module * ROW_WORDS + index));
    // Fresh memory costs more than the reading does, so one buffer serves twice.
    const room = Buffer.allocUnsafeSlow(Math.max(word(1), word(4)));
    const source = readBytes(program, word(0), word(1), room).toString("latin1");
    const cachedData = readBytes(cache, 4 + rowBytes + word(3), word(4), room);
    if (stamp !== undefined && cachedData.length > 0) cachedData.writeUInt32LE(stamp, STAMP_OFFSET);
    const script = new Script(source, { filename, lineOffset: word(2), cachedData });
    // This chunk has been compiled by now, and the next ones may do better.
    if (script.cachedDataRejected) stamp = vouchedStamp();
    return script;
  };
}

function readBytes(descriptor: number, start: number, length: number, room = Buffer.allocUnsafeSlow(length)): Buffer {
  const bytes = room.subarray(0, length);
  if (readSync(descriptor, bytes, 0, length, start) < length)
    throw new Error("fluxtest's files are cut short; install it again");
  return bytes;
}
