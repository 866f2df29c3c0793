#!/usr/bin/env node
import { diagnose } from "../engines/diagnose.js";
import { closeOpenEngines } from "../runner/openEngine.js";
import { fileError } from "../suite/fileError.js";
import { printDiagnostic } from "./printDiagnostic.js";
import { runCommandLine } from "./runCommandLine.js";

/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE = 141;

async function exit(exitCode: number | string): Promise<void> {
  await closeOpenEngines();
  process.exit(exitCode);
}

function fail(error: unknown): void {
  printDiagnostic(diagnose(error));
  void exit(2);
}

// A reader that has seen enough, such as `head`, ends the run. One that was cut short has no verdict, so it is not 0.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") void exit(process.exitCode ?? CLOSED_PIPE);
  else fail(fileError("write to standard output", error));
});
process.on("uncaughtException", fail);

runCommandLine(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
}, fail);

// If the event loop drains before a command has finished, that must not pass for success.
process.on("beforeExit", () => {
  if (process.exitCode === undefined) fail(new Error("the command ended without a verdict"));
});
