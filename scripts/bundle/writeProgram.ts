// Writes the two files that src/cli/launch/loadProgram.ts reads. It runs samples to learn which modules most runs
// need, since one script for all of those loads sooner than one for each, and which of their functions to compile.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { transform } from "esbuild";
import { unicodeEscape } from "../../src/base/visibleText.js";
import { CACHE_FILE, flagStamp, loadProgram, PROGRAM_FILE, type Program } from "../../src/cli/launch/loadProgram.js";
import { TUNINGS } from "../../src/cli/tuneCompiler.js";
import { type LinkedModule, TARGET } from "./linkModules.js";
import { withSharedShapes } from "./sharedShapes.js";

/** The numbers of the modules that share a script. */
type Chunk = readonly number[];

const SAMPLE_FOLDER = "scripts/bundle/samples";
/** Each needs more than the one before, and what it adds is a chunk. */
const SAMPLES: readonly ((program: Program) => Promise<unknown>)[] = [
  async ({ parts }) => [(await parts.command()).main, (await parts.commandLine()).dispatch],
  (program) => runSample(program, "value"),
  (program) => runSample(program, "pipeline"),
];

export async function writeProgram(modules: readonly LinkedModule[]): Promise<void> {
  const shared = await findSharedChunks(modules);
  const taken = new Set(shared.flat());
  const chunks = [...shared, ...[...modules.keys()].filter((number) => !taken.has(number)).map((number) => [number])];
  const shortened = await Promise.all(modules.map((each, at) => (taken.has(at) ? shorten(each) : each)));
  const texts = writeChunks(
    shortened.map(({ name, code }) => ({ name, code: withSharedShapes(code) })),
    chunks,
  );
  // Otherwise V8 would drop what ran early, and mark what ran often to be compiled further as soon as it is loaded.
  setFlagsFromString("--no-flush-bytecode --no-sparkplug");
  const program = loadBuilt();
  for (const sample of SAMPLES) await sample(program);
  setFlagsFromString("--flush-bytecode --sparkplug");
  let lineOffset = 0;
  const scripts = texts.map((text, index) => {
    const script = program.scripts.get(chunks[index][0]) ?? compileWhole(text, lineOffset);
    lineOffset += countLines(text);
    return script;
  });
  const caches = scripts.map((script) => script.createCachedData());
  const stamps = TUNINGS.map((flags) => {
    setFlagsFromString(flags);
    return flagStamp();
  });
  writeCache(chunks, texts, caches, stamps);
}

/** Every run reads these modules' text. Names stay, for stack traces and profiles. */
async function shorten({ name, code }: LinkedModule): Promise<LinkedModule> {
  const short = await transform(`_=${code}`, { minifyWhitespace: true, minifySyntax: true, ...TARGET });
  return { name, code: short.code.replace(/^_=|;\n$/g, "") };
}

async function findSharedChunks(modules: readonly LinkedModule[]): Promise<Chunk[]> {
  writeChunks(
    modules,
    modules.map((_, number) => [number]),
  );
  const program = loadBuilt();
  const chunks: Chunk[] = [];
  for (const sample of SAMPLES) {
    await sample(program);
    chunks.push([...program.scripts.keys()].slice(chunks.flat().length));
  }
  return chunks;
}

function loadBuilt(): Program {
  return loadProgram(resolve("dist"), createRequire(import.meta.url));
}

async function runSample({ parts }: Program, name: string): Promise<void> {
  const { dispatch } = await parts.commandLine();
  const [project, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "fluxtest-build-"))];
  copyFileSync(join(SAMPLE_FOLDER, `${name}.flux`), join(folder, "sample_test.flux"));
  process.chdir(folder);
  try {
    for (const paths of [[], ["sample_test.flux"]]) {
      const exitCode = await dispatch([...paths, "--reporter", "default=report.txt"]);
      if (exitCode !== 0) throw new Error(`${name}.flux in ${SAMPLE_FOLDER} fails:\n${readFileSync("report.txt")}`);
    }
  } finally {
    process.chdir(project);
    rmSync(folder, { recursive: true });
  }
}

/** V8 compiles a function at its first call, unless it is told otherwise. */
function compileWhole(text: string, lineOffset: number): Script {
  setFlagsFromString("--no-lazy");
  const script = new Script(text, { filename: PROGRAM_FILE, lineOffset });
  setFlagsFromString("--lazy");
  return script;
}

function countLines(text: string): number {
  return text.split("\n").length - 1;
}

function writeChunks(modules: readonly LinkedModule[], chunks: readonly Chunk[]): string[] {
  const texts = chunks.map((chunk) => {
    const members = chunk.map((number) => `// ${modules[number].name}\n${number}: (${modules[number].code}),\n`);
    const text = `(function ($, $require, $url) {\n"use strict";\nreturn {\n${members.join("")}};\n});\n`;
    // The launcher reads single bytes, which is quicker. esbuild leaves regular expressions unescaped.
    return text.replace(/[\u0080-\uffff]/g, unicodeEscape);
  });
  writeFileSync(`dist/${PROGRAM_FILE}`, texts.join(""));
  writeCache(
    chunks,
    texts,
    chunks.map(() => Buffer.alloc(0)),
    [],
  );
  return texts;
}

function writeCache(
  chunks: readonly Chunk[],
  texts: readonly string[],
  caches: readonly Buffer[],
  stamps: readonly number[],
): void {
  const rows: number[][] = [];
  let [start, line, cacheStart] = [0, 0, 0];
  for (const [index, text] of texts.entries()) {
    const row = [start, text.length, line, cacheStart, caches[index].length];
    cacheStart += caches[index].length;
    for (const number of chunks[index]) rows[number] = row;
    start += text.length;
    line += countLines(text);
  }
  const words = [...rows.flat(), ...stamps, stamps.length];
  const index = Buffer.alloc(4 * (1 + words.length));
  for (const [place, word] of [words.length, ...words].entries()) index.writeUInt32LE(word, 4 * place);
  writeFileSync(`dist/${CACHE_FILE}`, Buffer.concat([index, ...caches]));
}
