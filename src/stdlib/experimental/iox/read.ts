import { define } from "../../../interpreter/define.js";

export const from = define({
  signature: "(bucket: string, measurement: string) => stream[{A with _time: time}] where A: Record",
  summary: "Reads a measurement from IOx. A test gives the rows with fluxtest.reply.",
  call: ({ bucket, measurement }, context) =>
    context.source(() => context.host.network.read({ system: "IOx", names: [measurement, bucket] })),
});

export const sql = define({
  signature: "(bucket: string, query: string) => stream[A] where A: Record",
  summary: "Runs SQL on IOx. A test gives the rows with fluxtest.reply.",
  call: ({ bucket, query }, context) =>
    context.source(() => context.host.network.read({ system: "IOx", names: [query, bucket] })),
});
