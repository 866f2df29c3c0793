import t from "tap";
import { withSharedShapes } from "./sharedShapes.js";

t.test("only an object that begins with a spread and goes on is changed", async (test) => {
  test.equal(withSharedShapes("f({ ...a, b: { ...c, ...d } })"), "f({...null,  ...a, b: {...null,  ...c, ...d } })");
  for (const code of ["f({ ...a })", "f({ b, ...a })", "const { ...rest } = a;", 'f("{ ...a, b }", /{ ...a, b }/)']) {
    test.equal(withSharedShapes(code), code);
  }
});
