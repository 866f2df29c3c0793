import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** A path as reports show it: relative to a folder, with forward slashes on every system. */
export function shownPath(folder: string, path: string): string {
  return (isBelow(folder, path) ? path.slice(folder.length + 1) : relative(folder, path)).replaceAll(sep, "/") || ".";
}

/** Whether `path` is `folder` or lies below it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  if (isBelow(folder, path)) return true;
  const rest = relative(folder, path);
  return rest !== ".." && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}

/** A shortcut past `relative`, which is slow. False where the spelling alone does not settle it. */
function isBelow(folder: string, path: string): boolean {
  return path[folder.length] === sep && path.startsWith(folder) && !/[/\\](?:[./\\]|$)/.test(path);
}

/** Undefined where there is nothing, or nothing that can be looked at. */
export function pathKind(path: string): "file" | "folder" | "special" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "special");
  } catch {
    return undefined;
  }
}

/** The path with its symbolic links followed, or as it is if it leads nowhere. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export function isArchiveName(path: string): boolean {
  return /\.(zip|tar|tar\.gz|tgz)$/i.test(path);
}

/** The nearest folder, from `start` upward, that holds a file of this name. */
export function findUpward(
  start: string,
  name: string,
  exists = (path: string): boolean => pathKind(path) !== undefined,
): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (exists(join(folder, name))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
