export { fromList } from "./fromList.js";
export { get } from "./get.js";
export { insert } from "./insert.js";
export { remove } from "./remove.js";
