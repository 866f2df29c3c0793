export type Type = "int" | "uint" | "float" | "string" | "bool" | "time" | "duration";
export type CellType = Exclude<Type, "duration">;

export const CELL_TYPES: readonly CellType[] = ["int", "uint", "float", "string", "bool", "time"];
export const TYPES: readonly Type[] = [...CELL_TYPES, "duration"];

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Ordinary values, and those at the edges of each type. */
export const LITERALS: Readonly<Record<Type, readonly string[]>> = {
  int: words("0 1 1 2 2 3 5 7 10 60 1000 (-1) (-3) (-40) 4294967296 9007199254740993 9223372036854775807"),
  uint: ["0", "1", "2", "7", "255", '"9223372036854775808"', '"18446744073709551615"'].map((n) => `uint(v: ${n})`),
  float: [
    ...words("0.0 1.0 0.5 2.0 2.5 3.75 0.1 100.0 (-1.0) (-2.5) 0.000001 123456789.125"),
    ...["NaN", "+Inf", "-Inf", "1e21"].map((text) => `float(v: "${text}")`),
  ],
  string: [
    "",
    "a",
    "b",
    "ab",
    "a,b",
    "A b",
    " pad ",
    "héllo",
    "日本",
    "12",
    "-1.5",
    "true",
    "1h",
    "2021-03-14T02:30:00Z",
  ].map((text) => JSON.stringify(text)),
  bool: ["true", "false"],
  time: words(`1970-01-01T00:00:00Z 1969-12-31T23:59:59.5Z 2020-02-29T12:00:00Z 2021-01-31T00:00:00Z
    2021-03-14T07:00:00Z 2021-03-28T01:30:00Z 2021-11-07T06:30:00.000000001Z 2021-12-31T23:59:59+05:30`),
  duration: words("0s 1ns 1ms 1s 90s 1h 36h 1d 1w 1mo 13mo 1y 1mo1d (-1h) (-1mo) (-1d12h)"),
};

export const REGEXES = words("/a/ /^a/ /b$/ /[0-9]+/ /(?i)A/ /^$/ /\\s/ /a|é/ /(a)(b)?/");

export const LOCATIONS = [
  ...["America/New_York", "Europe/Berlin", "Australia/Lord_Howe", "Asia/Kathmandu"].map(
    (name) => `timezone.location(name: "${name}")`,
  ),
  "timezone.fixed(offset: -3h)",
  "timezone.utc",
];
