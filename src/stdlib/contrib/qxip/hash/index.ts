export { b64, cityhash64, hmac, md5, sha1, sha256, xxhash64 } from "./digests.js";
