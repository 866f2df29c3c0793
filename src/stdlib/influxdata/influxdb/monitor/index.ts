export { check } from "./check.js";
export { deadman } from "./deadman.js";
export { from, logs } from "./from.js";
export { levelCrit, levelInfo, levelOK, levelUnknown, levelWarn } from "./levels.js";
export { notify } from "./notify.js";
export { bucket, log, write } from "./persist.js";
export { stateChanges, stateChangesOnly } from "./stateChanges.js";
