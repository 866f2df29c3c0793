import { loadDependency } from "../../syntax/loadDependency.js";

/** It throws at poles, outside domains and on overflow, so callers settle those cases first. */
export const cephes = loadDependency<typeof import("cephes")>("cephes");
