// Temporary projects, for tests that go through the built command.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Test } from "tap";
import type { RunEvent } from "../runner/events.js";

export const COMMAND = resolve("dist/fluxtest.js");

/** Nothing of the caller's environment, such as FORCE_COLOR or a job summary's path, reaches the command. */
const ENVIRONMENT = { PATH: process.env.PATH };

type Files = Record<string, string | Uint8Array | object>;

export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "fluxtest-")));

  /** It is removed when the test ends. */
  constructor(
    private readonly test: Test,
    files: Files = {},
  ) {
    test.teardown(() => rmSync(this.folder, { recursive: true, force: true }));
    this.write(files);
  }

  path(name: string) {
    return join(this.folder, name);
  }

  /** An object is written as JSON. */
  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      const isText = typeof content === "string" || content instanceof Uint8Array;
      writeFileSync(this.path(name), isText ? content : JSON.stringify(content));
    }
  }

  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }

  edit(name: string, from: string | RegExp, to: string) {
    this.write({ [name]: this.read(name).replace(from, to) });
  }

  has(name: string) {
    return existsSync(this.path(name));
  }

  remove(name: string) {
    rmSync(this.path(name), { recursive: true });
  }

  /** The text of every file below a folder, by its path there. */
  contents(folder: string): Record<string, string> {
    const names = readdirSync(this.path(folder), { recursive: true, encoding: "utf8" }).sort();
    const files = names.filter((name) => statSync(this.path(join(folder, name))).isFile());
    return Object.fromEntries(files.map((name) => [name, this.read(join(folder, name))]));
  }

  /** Runs the command to its end. `output` is standard output, then standard error. */
  run(...args: string[]) {
    return this.runWith({}, ...args);
  }

  runWith(options: { input?: string; cwd?: string; env?: Record<string, string> }, ...args: string[]) {
    return this.execute(process.execPath, [COMMAND, ...args], options);
  }

  /** Runs a line of shell, in which `fluxtest` is the command. */
  shell(line: string) {
    return this.execute(
      "bash",
      ["--norc", "-c", `fluxtest() { "$0" "${COMMAND}" "$@"; }; ${line}`, process.execPath],
      {},
    );
  }

  /** The events of a run, and the status of each testcase by its name. */
  report(...args: string[]) {
    const { code, stdout } = this.run(...args, "--reporter", "json");
    const events: RunEvent[] = JSON.parse(stdout).events;
    const cases = events.filter((event) => event.type === "case");
    return { code, events, cases, statuses: Object.fromEntries(cases.map(({ name, status }) => [name, status])) };
  }

  /** Starts the command and leaves it running, at most until the test ends. */
  start(...args: string[]) {
    return this.startProgram(process.execPath, [COMMAND, ...args]);
  }

  startProgram(program: string, args: string[]) {
    const child = spawn(program, args, { cwd: this.folder, env: ENVIRONMENT });
    this.test.teardown(() => void child.kill("SIGKILL"));
    const ended = once(child, "close").then(([code, signal]) => ({ code, signal }));
    let unread = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (unread += data));
    /** Waits for some text, and gives all that came since the last wait, up to its end. */
    const until = async (text: string) => {
      for (let isOver = false; !unread.includes(text); ) {
        if (isOver) throw new Error(`it ended without printing "${text}":\n${unread}`);
        isOver = await Promise.race([
          ended.then(() => true),
          new Promise<boolean>((wake) => setTimeout(wake, 10, false)),
        ]);
      }
      const seen = unread.slice(0, unread.indexOf(text) + text.length);
      unread = unread.slice(seen.length);
      return seen;
    };
    return { child, ended, until, rest: () => unread };
  }

  private execute(program: string, args: string[], { input, cwd = ".", env }: Parameters<Project["runWith"]>[0]) {
    const options = { input, cwd: this.path(cwd), env: { ...ENVIRONMENT, ...env }, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(program, args, { ...options, encoding: "utf8" });
    return { code: status, stdout, stderr, output: stdout + stderr };
  }
}

/** A test file that imports what the testcases below need. */
export function testFile(...testcases: string[]) {
  return `import "array"\nimport "testing"\n\n${testcases.join("\n")}\n`;
}

export function passing(name: string, ...tags: string[]) {
  const option = tags.length > 0 ? `option testing.tags = ${JSON.stringify(tags)} ` : "";
  return `testcase ${name} { ${option}testing.assertEqualValues(got: 1, want: 1) }`;
}

export function failing(name: string) {
  return `testcase ${name} { testing.assertEqualValues(got: 1, want: 2) }`;
}

/** A testcase with no assertion, whose output is one cell. */
export function yielding(name: string, value: string | number) {
  return `testcase ${name} { array.from(rows: [{_value: ${value}}]) }`;
}
