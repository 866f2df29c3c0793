import fc from "fast-check";
import t from "tap";
import { astToSource } from "./print.js";
import { astOf, diagnosticOf, firstLack, referenceAst, SNIPPETS, shapeOf } from "./syntax.support.js";

const expression = (text) => astOf(text).body[0].expression;
const survives = (ast) => shapeOf(astOf(astToSource(ast))) === shapeOf(ast);
const pick = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const run = (...pieces) => fc.array(pick(...pieces), { maxLength: 5 }).map((texts) => texts.join(""));

const { script } = fc.letrec((tie) => {
  const inner = tie("expression");
  const text = run("a", "$", "{", "\\\\", '\\"', "\\n", "\\${", "\\x24", "\\x00", "é", "\n");
  const float = fc.stringMatching(/^\d{1,25}\.\d{0,25}$/);
  const regex = joined("/a", run("\\/", "\\\\", "\\x5c\\x5c", "\\d", "\n", "x", "."), "b/");
  const atom = fc.oneof(
    pick("a", "with", "1", "1h2µs", "2020-01-01", "[:]", ".b"),
    float,
    regex,
    joined('"', text, '"'),
  );
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      atom,
      joined(inner, pick(" or ", " and ", " == ", " < ", " - ", " / ", " ^ "), inner),
      joined(pick("-", "+", "not ", "exists "), inner),
      joined(inner, pick(" .c", '["d"]', "()", " |> f(a, b)")),
      joined(pick("(", "f(a: ", "((a, b=<-) => "), inner, ")"),
      joined(pick("[", "a[", "[1: "), inner, "]"),
      joined(pick("{a: ", '{r with "b": ', "() => { return "), inner, "}"),
      joined("() => ", inner),
      joined("if ", inner, " then ", inner, " else ", inner),
      joined('"', text, "${", inner, "}", text, '"'),
    ),
    script: joined(pick("x = ", "option a.b = ", "@a(1) x = "), inner, " testcase a { y = ", inner, " }"),
  };
});

t.test("printed source parses to the same tree, here and in the reference", async (t) => {
  for (const text of SNIPPETS) {
    const ast = astOf(text);
    t.ok(survives(ast), text);
    t.equal(firstLack(referenceAst(astToSource(ast)), JSON.parse(shapeOf(ast))), undefined);
  }
});

t.test("so it does for generated scripts", async (t) => {
  const property = fc.property(script, (text) => {
    fc.pre(!diagnosticOf(() => astOf(text)));
    return survives(astOf(text));
  });
  t.match(fc.check(property, { seed: 1, numRuns: 400 }), { failed: false, counterexample: null });
});

t.test("layout", async (t) => {
  const printed = astToSource(astOf('import "a" testcase b{x=a.c( d:1 )|>e()}'));
  t.equal(printed, 'import "a"\n\ntestcase b {\n    x = a.c(d: 1)\n        |> e()\n}\n');
});

t.test("floats have no exponent", async (t) => {
  for (const value of [0, 1e21, 1.5e-7, Number.MAX_VALUE, Number.MIN_VALUE, Number.POSITIVE_INFINITY]) {
    t.equal(expression(astToSource({ type: "FloatLiteral", value })).value, value);
  }
});

t.test("trees put together by hand keep their meaning", async (t) => {
  const times = (left, right) => astToSource({ type: "BinaryExpression", operator: "*", left, right });
  t.equal(times(expression("a + b"), expression("c * d")), "(a + b) * (c * d)");
  t.equal(times(expression("-() => a"), expression("if a then b else c")), "(-() => a) * (if a then b else c)");
  t.equal(astToSource({ type: "FunctionExpression", params: [], body: expression("{a}.a") }), "() => ({a}.a)");
  const file = { ...astOf(""), body: ["x = /a\\\\/", "(b)", "-c / d"].map((text) => astOf(text).body[0]) };
  t.equal(astToSource(file), "x = /a\\x5c\\x5c/\n@statement()\n(b)\n@statement()\n-c / d\n");
  t.equal(referenceAst(astToSource(file)).body.length, 3);
});
