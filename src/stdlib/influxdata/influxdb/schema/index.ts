export { fieldsAsCols } from "./fieldsAsCols.js";
export { source as _from } from "./source.js";
export { measurementTagKeys, tagKeys } from "./tagKeys.js";
export { fieldKeys, measurementFieldKeys, measurements, measurementTagValues, tagValues } from "./tagValues.js";
