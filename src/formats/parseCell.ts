import type { CellTypes, ColumnType } from "../tables/cell.js";
import { parseFloatText } from "../values/float.js";
import { FluxError } from "../values/fluxError.js";
import { parseInteger, parseUnsigned } from "../values/integer.js";
import { quote } from "../values/quote.js";
import { fromCivilTime, parseTime } from "../values/time.js";
import { parseTimeLayout } from "./parseTimeLayout.js";

/** Reads text as a cell of a type, or throws in the reference's words. `layout` is that of a time. */
export function parseCell(type: ColumnType, text: string, layout = "RFC3339"): CellTypes[ColumnType] {
  switch (type) {
    case "string":
      return text;
    case "bool":
      if (/^(?:1|t|T|true|True|TRUE)$/.test(text)) return true;
      return /^(?:0|f|F|false|False|FALSE)$/.test(text) ? false : refuse("ParseBool", text, false);
    case "int":
      return parseInteger(text) ?? refuse("ParseInt", text, /^[+-]?\d+$/.test(text));
    case "uint":
      return parseUnsigned(text) ?? refuse("ParseUint", text, /^\d+$/.test(text));
    case "float":
      return (
        parseFloatText(text) ??
        refuse("ParseFloat", text, /^[+-]?[\d.]+(?:e\+?\d+)?$/i.test(text) && !Number.isNaN(Number(text)))
      );
    case "time":
      return parsePlainTime(text, layout) ?? parseAnyTime(text, layout);
  }
}

/** A literal's parser is quicker than a layout's. It also takes a date alone and a leap second, which cells do not. */
function parsePlainTime(text: string, layout: string): bigint | undefined {
  const isRfc3339 = layout === "RFC3339" || layout === "RFC3339Nano";
  return isRfc3339 && text[17] <= "5" ? parseTime(text) : undefined;
}

function parseAnyTime(text: string, layout: string): bigint {
  const time = parseTimeLayout(text, layout);
  return fromCivilTime(time, time.offset);
}

function refuse(parser: string, text: string, wellFormed: boolean): never {
  const cause = wellFormed ? "value out of range" : "invalid syntax";
  throw new FluxError(`strconv.${parser}: parsing ${quote(text)}: ${cause}`, "unknown");
}
