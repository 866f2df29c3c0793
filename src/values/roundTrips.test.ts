import fc from "fast-check";
import t from "tap";
import { compareStrings } from "./compareStrings.js";
import { Duration } from "./duration.js";
import { formatFloat, formatFloatCompactly, parseFloatText } from "./float.js";
import { MAX_INT, MIN_INT } from "./integer.js";
import { formatTime, fromCivilTime, parseTime, toCivilTime } from "./time.js";

function holds<Input>(name: string, inputs: fc.Arbitrary<Input>, check: (input: Input) => boolean) {
  t.test(name, async (t) => t.doesNotThrow(() => fc.assert(fc.property(inputs, check), { seed: 1, numRuns: 300 })));
}

holds("every instant reads back from its text and its calendar date", fc.bigInt(MIN_INT, MAX_INT), (instant) =>
  [parseTime(formatTime(instant)), fromCivilTime(toCivilTime(instant))].every((back) => back === instant),
);

holds("the calendar is JavaScript's", fc.integer({ min: -9e9, max: 9e9 }), (seconds) => {
  return formatTime(BigInt(seconds) * 10n ** 9n) === new Date(seconds * 1000).toISOString().replace(".000", "");
});

holds("a time in whole seconds reads alike in each spelling of UTC", fc.integer({ min: -9e9, max: 9e9 }), (seconds) => {
  const text = new Date(seconds * 1000).toISOString();
  return ["Z", "+00:00", ".000Z"].every((end) => parseTime(text.replace(".000Z", end)) === BigInt(seconds) * 10n ** 9n);
});

holds("every float reads back from both of its spellings", fc.double(), (value) =>
  [formatFloat, formatFloatCompactly].every((format) => Object.is(parseFloatText(format(value)), value)),
);

const durations = fc
  .tuple(fc.bigInt(0n, MAX_INT), fc.bigInt(0n, 9999n), fc.constantFrom(1n, -1n))
  .map(([nanoseconds, months, sign]) => new Duration(nanoseconds, months).times(sign));

holds(
  "every duration reads back",
  durations,
  (duration) => Duration.parse(String(duration))?.equals(duration) === true,
);

const text = fc.string({
  unit: fc.constantFrom("a", "é", "\ud7ff", "\ue000", "\uffff", "😀", "\u{10ffff}"),
  maxLength: 3,
});

holds("strings are ordered by their UTF-8 bytes", fc.tuple(text, text), ([left, right]) => {
  return Math.sign(compareStrings(left, right)) === Buffer.compare(Buffer.from(left), Buffer.from(right));
});
