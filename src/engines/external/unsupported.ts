/** Thrown with the reason why an engine cannot run a case, which then counts as skipped. */
export class Unsupported extends Error {}
