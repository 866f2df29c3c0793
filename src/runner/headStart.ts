// Every test file must be parsed before the first event, to count and select its testcases. In a large run, workers
// share that, and each file's testcases then go to the thread that has its tree.

import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { type Agenda, type AgendaFile, agendaOf, fileLister } from "../suite/agenda.js";
import type { Discovery } from "../suite/discover.js";
import { isBuiltinEngine } from "../suite/settings/settings.js";
import { Suite } from "../suite/suite.js";
import { type HeadStart, helperCount } from "./scheduleTasks.js";
import { claim, MAIN_THREAD, newClaims } from "./taskBoard.js";
import { type Listed, TaskWorker } from "./taskWorker.js";

/** A worker earns what it costs with so many files, however light their testcases. */
const FILES_PER_WORKER = 150;
/** Past this, a second core gains more by optimising the main thread's code than by running a worker's. */
const MOST_FILES_TO_HALVE = 2000;

/** How many workers a run should start with. */
export function headStartCount({ files: { settings }, paths }: Discovery): number {
  // The guard of --untrusted is on the main thread, which must therefore be the first to read a file.
  if (!isBuiltinEngine(settings) || settings.untrusted) return 0;
  const count = helperCount(paths.length / FILES_PER_WORKER, settings);
  return count === 1 && paths.length > MOST_FILES_TO_HALVE ? 0 : count;
}

/** The same agenda as `agendaOf` gives, made with `count` workers. They keep no process alive until they have tasks. */
export function shareAgenda(found: Discovery, count: number): { agenda: Agenda; headStart?: HeadStart } {
  if (count === 0) return { agenda: agendaOf(found) };
  const { files, searched, paths } = found;
  const { settings, places } = files;
  const claims = newClaims(paths.length);
  const channels = Array.from({ length: count }, () => new MessageChannel());
  const workers = channels.map(
    ({ port2: port }, index) =>
      new TaskWorker({ settings, places, thread: MAIN_THREAD + 1 + index, listing: { paths, claims, port } }),
  );
  const suite = new Suite(files);
  const list = fileLister(suite);
  const listed = paths.map((path, index): AgendaFile | undefined =>
    claim(claims, index, MAIN_THREAD) ? list(path) : undefined,
  );
  for (const { port1: port } of channels) {
    for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
      const { index, file } = received.message as Listed;
      listed[index] = file;
    }
    port.close();
  }
  // A worker may be in the middle of a file, or have died of it. Listing that again is quicker than finding out.
  const agenda = { settings, suite, searched, files: listed.map((file, index) => file ?? list(paths[index])) };
  return { agenda, headStart: { workers, homes: new Map(paths.map((path, index) => [path, claims[index]])) } };
}
