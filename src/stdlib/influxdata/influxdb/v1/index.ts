export {
  fieldKeys,
  fieldsAsCols,
  measurementFieldKeys,
  measurements,
  measurementTagKeys,
  measurementTagValues,
  tagKeys,
  tagValues,
} from "../schema/index.js";
export { databases } from "./databases.js";
export { json } from "./json.js";
