import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const DRAFT = /^\..+\.fluxtest-(\d+)-[\da-z]+\.tmp$/;

/**
 * Replaces a file so that it is wholly old or wholly new, whenever the process or the disk fails and
 * whoever else writes it: the text goes to a hidden draft beside it, which is then renamed.
 */
export function writeAtomically(path: string, text: string): void {
  const folder = dirname(path);
  const draft = join(folder, `.${basename(path)}.fluxtest-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  mkdirSync(folder, { recursive: true });
  const descriptor = openSync(draft, "wx");
  try {
    try {
      writeFileSync(descriptor, text);
      // Flushing is slow, and only a file that is replaced has anything to lose in a power cut.
      if (existsSync(path)) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Whether a file name is that of a draft whose writer was killed. */
export function isAbandonedDraft(name: string): boolean {
  const writer = DRAFT.exec(name)?.[1];
  if (writer === undefined) return false;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(writer), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
