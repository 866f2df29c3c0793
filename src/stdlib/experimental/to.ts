import { wideTo } from "../influxdata/influxdb/wideTo.js";

export const to = { ...wideTo, summary: "The earlier name of `influxdb.wideTo`." };
