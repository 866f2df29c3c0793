import type { Outcome } from "../engine.js";
import type { Backend, Query } from "./backend.js";
import { Unsupported } from "./unsupported.js";

export async function readWrites(_backend: Backend, _query: Query, _prefix: string): Promise<Outcome["writes"]> {
  throw new Unsupported("points written cannot be read back from this engine");
}
