import { define } from "../../../interpreter/define.js";
import { Dictionary } from "../../../values/dictionary.js";
import { Duration } from "../../../values/duration.js";
import { FluxRecord } from "../../../values/record.js";
import { Regex } from "../../../values/regex.js";
import { Time } from "../../../values/time.js";
import { toUtf8 } from "../../../values/utf8.js";
import { Null, UInt, type Value } from "../../../values/value.js";

const one = define({ signature: "() => int", summary: "Gives 1.", call: () => 1n });

export const makeAny = define({
  signature: "(typ: string) => A",
  summary: "A sample value of the named type, which the type checker cannot see. An unknown name gives null.",
  call({ typ }, context) {
    const samples = new Map<string, Value>([
      ["array", []],
      ["bool", false],
      ["bytes", toUtf8("foo")],
      ["dictionary", Dictionary.of([])],
      ["duration", Duration.zero],
      ["float", 10],
      ["function", context.functionOf(one)],
      ["int", 10n],
      ["object", FluxRecord.of({})],
      ["regexp", new Regex("a")],
      ["string", "foo"],
      ["time", new Time(100n)],
      ["uint", new UInt(10n)],
    ]);
    return samples.get(typ) ?? Null.untyped;
  },
});
