/** Gives a function that tells the milliseconds since this call, to the microsecond. */
export function startStopwatch(): () => number {
  const start = process.hrtime.bigint();
  return () => Number((process.hrtime.bigint() - start) / 1000n) / 1000;
}
