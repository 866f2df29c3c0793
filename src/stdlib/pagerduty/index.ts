export { dedupKey } from "./dedupKey.js";
export { endpoint } from "./endpoint.js";
export { actionFromLevel, actionFromSeverity, severityFromLevel } from "./levels.js";
export { defaultURL, sendEvent } from "./sendEvent.js";
