import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import t from "tap";
import { SEEDED } from "../../tables/tables.support.js";
import { parseCell } from "../parseCell.js";
import { readAnnotatedCsv } from "../readAnnotatedCsv.js";

const spelt = (...parts: string[][]) =>
  fc.tuple(...parts.map((choices) => fc.constantFrom(...choices))).map((drawn) => drawn.join(""));
/** The first choice is drawn most often. */
const mostly = (usual: string, ...others: string[]) => [...Array(3 * others.length).fill(usual), ...others];

const anyTime = spelt(
  mostly("2024-02-29", "2023-02-29", "1969-12-31", "1600-01-01", "2262-04-12", "2024-13-01", "2024-1-011"),
  mostly("T", " "),
  mostly("23:59", "00:00", "12:30", "24:00", "23:60"),
  mostly(":59", ":00", ":60", ":5"),
  mostly("", ".5", ".123456789", ".1234567891", "."),
  mostly("Z", "+01:30", "-23:59", "+24:00", "+01:60", ""),
);
const CELLS: Record<string, fc.Arbitrary<string>> = {
  "dateTime:RFC3339": anyTime,
  double: spelt(
    mostly("", "-", "+"),
    mostly("12", "", "0", "9007199254740993"),
    mostly(".25", "", ".", ".1.2", ".00000000000000000000001"),
    mostly("", "e3"),
  ),
  long: spelt(mostly("", "-", "+"), ["", "0", "7", "4294967296", "999999999999999999", "9223372036854775808"]),
  unsignedLong: spelt(mostly("", "-"), ["", "0", "4294967295", "999999999999999999", "18446744073709551615"]),
  boolean: spelt(["true", "false", "", "T", "truer"]),
  string: spelt(["", "a", "Aa", "BB", "é"]),
};
/** Eight of their bytes make 0, -0 and NaN as floats. */
const KEYS = mostly("a-rather-long-key", "a-rather-long-kez", "\0".repeat(17), `${"\0".repeat(16)}\x7f`, "b");

function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    return (error as Error).message;
  }
}

t.test("plain rows, which are matched against a pattern, read as the same rows in quotes do", async (t) => {
  const anyFile = fc.constantFrom(...Object.keys(CELLS)).chain((datatype) => {
    const row = fc.tuple(spelt(mostly("0", "1")), CELLS[datatype], spelt(KEYS), CELLS.string);
    return fc.tuple(fc.constant(datatype), fc.array(row, { maxLength: 5 }), spelt(["\n", "\r\n"]), fc.boolean());
  });
  const property = fc.property(anyFile, ([datatype, rows, lineEnd, endsLine]) => {
    const head = [
      `#datatype,string,long,${datatype},string,string`,
      "#group,false,false,false,true,false",
      "#default,_result,0,,,",
      ",result,table,v,k,s",
    ];
    const [plain, quoted] = ["", '"'].map((mark) => {
      const lines = rows.map(([table, ...cells]) => `,,${table},${cells.map((cell) => mark + cell + mark)}`);
      const text = [...head, ...lines].join(lineEnd) + (endsLine ? lineEnd : "");
      return attempt(() =>
        readAnnotatedCsv(text)[0].tables.map(({ columns }) => columns.map((column) => column.ungrouped().cells())),
      );
    });
    deepStrictEqual(plain, quoted);
  });
  t.doesNotThrow(() => fc.assert(property, { ...SEEDED, numRuns: 3000 }));
});

t.test("a time in RFC 3339 reads as it does by the layout that the name stands for", async (t) => {
  const property = fc.property(anyTime, (text) => {
    const [named, spelledOut] = ["RFC3339", "2006-01-02T15:04:05Z07:00"].map((layout) =>
      attempt(() => parseCell("time", text, layout)),
    );
    deepStrictEqual(named, spelledOut);
  });
  t.doesNotThrow(() => fc.assert(property, { ...SEEDED, numRuns: 2000 }));
});
