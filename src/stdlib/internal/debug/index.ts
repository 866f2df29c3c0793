export { feature } from "./feature.js";
export { getOption } from "./getOption.js";
export { nullValue as null } from "./null.js";
export { opaque, pass, sink, slurp } from "./passThrough.js";
export { vectorize } from "./vectorize.js";
