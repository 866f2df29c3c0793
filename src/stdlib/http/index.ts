export { basicAuth } from "./basicAuth.js";
export { endpoint } from "./endpoint.js";
export { pathEscape } from "./pathEscape.js";
export { post } from "./post.js";
