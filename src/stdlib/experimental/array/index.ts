export { concat, filter, from, map } from "../../array/index.js";
export { toBool, toDuration, toFloat, toInt, toText as toString, toTime, toUInt } from "./conversions.js";
