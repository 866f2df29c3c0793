import { relative } from "node:path";
import t from "tap";
import { linkModules } from "./linkModules.js";

/** Links these files from main.ts, and gives its exports and the names of the modules that have run. */
async function load(test, files) {
  const modules = await linkModules(`./${relative(".", test.testdir(files))}/main.ts`);
  const [loaded, ran] = [[], []];
  const link = (number, index) => {
    if (!loaded[number]) {
      loaded[number] = new Function("$", `return (${modules[number].code})()`)(link);
      if (modules[number].name.endsWith(".ts")) ran.push(modules[number].name.split("/").at(-1));
    }
    return loaded[number][index];
  };
  return { main: link(0, 0), ran };
}

t.test("a module runs once, when one of its exports is first used", async (test) => {
  const { main, ran } = await load(test, {
    "main.ts": `import * as all from "./index.js";
      import { Box, one } from "./index.js";
      export const names = () => Object.keys(all);
      export const isShared = () => new Box() instanceof all.Box;
      export const shadowed = (one: number) => ({ one });
      export const imported = () => ({ one });`,
    "index.ts": 'export * from "./box.js";\nexport { first as one } from "./numbers.js";',
    "box.ts": "export class Box {}",
    "numbers.ts": "export const first = 1;",
  });
  test.same(main.names(), ["Box", "one"]);
  test.same(main.shadowed(5), { one: 5 });
  test.same(ran, ["main.ts"]);
  test.ok(main.isShared());
  test.same(main.imported(), { one: 1 });
  test.same(ran, ["main.ts", "box.ts", "numbers.ts"]);
});

t.test("an enum's members are written in as numbers", async (test) => {
  const { main, ran } = await load(test, {
    "main.ts": `import { Byte, other } from "./byte.js";
      export const numbers = () => [Byte.Comma, 1 - Byte.None];
      export const field = () => other.Comma;`,
    "byte.ts": "export const enum Byte { Comma = 0x2c, None = -1 }\nexport const other = { Comma: 1 };",
  });
  test.same(main.numbers(), [44, 2]);
  test.same(ran, ["main.ts"]);
  test.equal(main.field(), 1);
});

t.test("import() runs a module that exports nothing", async (test) => {
  const { main, ran } = await load(test, {
    "main.ts": 'export const start = () => import("./worker.js");',
    "worker.ts": "Math.abs(1);",
  });
  await main.start();
  test.same(ran, ["main.ts", "worker.ts"]);
});

t.test("a tagged template may close a script, and syntax that needs a helper is refused", async (test) => {
  const { main } = await load(test, { "main.ts": "export const page = String.raw`</script>`;" });
  test.equal(main.page, "</script>");
  await test.rejects(load(test, { "main.ts": "export function f(x) { using y = x; }" }), /syntax that Node 20 lacks/);
});
