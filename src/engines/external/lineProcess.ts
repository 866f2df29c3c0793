import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { EngineFault, replyTooLong } from "./backend.js";

const KEPT_ERROR_OUTPUT = 2000;
/** How long a process that has exited is given to finish what it was writing. */
const DRAIN_MILLISECONDS = 200;
const NEWLINE = 10;

/** A shell command that is sent lines and answers with lines. */
export class LineProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: string[] = [];
  private partial: Buffer[] = [];
  private partialBytes = 0;
  private errorOutput = "";
  private fault: string | undefined;
  private wake: () => void = () => {};
  private readonly killAtExit = (): void => this.kill();

  constructor(
    command: string,
    private readonly maxLineBytes: number,
  ) {
    // In a process group of its own, so that killing the shell kills what it started.
    this.child = spawn(command, { shell: true, detached: process.platform !== "win32" });
    process.once("exit", this.killAtExit);
    this.child.stdin.on("error", () => {});
    this.child.stdout.on("data", (chunk: Buffer) => this.take(chunk));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.errorOutput = (this.errorOutput + text).slice(-KEPT_ERROR_OUTPUT);
    });
    this.child.on("error", (error) => this.fail(`could not be started: ${error.message}`));
    const ended = (code: number | null, signal: string | null): void => {
      this.fail(`ended with ${signal ?? `exit code ${code}`}`);
    };
    this.child.on("close", ended);
    this.child.on("exit", (code, signal) => setTimeout(ended, DRAIN_MILLISECONDS, code, signal).unref());
  }

  get hasEnded(): boolean {
    return this.fault !== undefined;
  }

  send(line: string): void {
    this.child.stdin.write(`${line}\n`);
  }

  /** Its next line that is not blank. Rejects if it ends first, or if the signal is aborted. */
  async nextLine(signal: AbortSignal): Promise<string> {
    const wake = (): void => this.wake();
    signal.addEventListener("abort", wake);
    while (this.lines.length === 0 && this.fault === undefined && !signal.aborted) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    signal.removeEventListener("abort", wake);
    const line = this.lines.shift();
    if (line !== undefined) return line;
    signal.throwIfAborted();
    const said = this.errorOutput.trim();
    throw new EngineFault(`the engine ${this.fault}${said && `, having said: ${said}`}`);
  }

  kill(): void {
    process.off("exit", this.killAtExit);
    try {
      process.kill(-(this.child.pid ?? Number.NaN), "SIGKILL");
    } catch {
      this.child.kill("SIGKILL");
    }
    for (const stream of this.child.stdio) stream?.destroy();
  }

  private take(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      if (this.partialBytes + end - start > this.maxLineBytes) break;
      const line = Buffer.concat([...this.partial, chunk.subarray(start, end)]).toString();
      if (line.trim() !== "") this.lines.push(line);
      [this.partial, this.partialBytes, start] = [[], 0, end + 1];
    }
    this.partial.push(chunk.subarray(start));
    this.partialBytes += chunk.length - start;
    if (this.partialBytes > this.maxLineBytes) {
      this.fail(replyTooLong(this.maxLineBytes));
      this.kill();
    }
    this.wake();
  }

  private fail(fault: string): void {
    this.fault ??= fault;
    this.wake();
  }
}
