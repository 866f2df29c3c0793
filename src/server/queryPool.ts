// Queries run on threads of their own, so that one that runs away holds up no other request.

import { Worker } from "node:worker_threads";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { EngineSettings } from "../engines/engine.js";
import { workerOptions } from "../runner/taskWorker.js";
import type { ApiCode } from "./http.js";
import { ApiError } from "./http.js";
import type { AskedQuery } from "./query.js";
import type { BucketSettings, PackedSeries, ServedBucket, ServedStore } from "./servedStore.js";
import { pack, unpack } from "./servedStore.js";

export interface PoolSettings {
  readonly engine: EngineSettings;
  readonly timeoutMilliseconds: number;
}

/** What a worker's copy of a bucket lacks. */
export interface BucketUpdate extends Pick<BucketSettings, "name" | "retention"> {
  readonly id: string;
  /** Whether the parts are all that it holds. */
  readonly isWhole: boolean;
  readonly parts: readonly PackedSeries[];
}

export interface QueryOrder {
  readonly asked: AskedQuery;
  /** One for every bucket. */
  readonly buckets: readonly BucketUpdate[];
}

export interface QueryReport {
  readonly answer: { readonly csv: Uint8Array } | { readonly code: ApiCode; readonly message: string };
  /** Hazards, the query's error, and what may have caused that or an empty result. */
  readonly remarks: readonly Diagnostic[];
  /** By the ID of their bucket. */
  readonly written: readonly (readonly [id: string, parts: readonly PackedSeries[]])[];
}

const MOST_WORKERS = 4;
/** Most queries end sooner than a new worker would start, so one is started only for a query that has waited. */
const PATIENCE_MILLISECONDS = 250;

export class QueryPool {
  private readonly all = new Set<QueryThread>();
  private readonly idle: QueryThread[] = [];
  private readonly waiting: ((thread: QueryThread) => void)[] = [];
  private patience: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    private readonly store: ServedStore,
    private readonly settings: PoolSettings,
  ) {
    this.grow();
  }

  /** It ends the query if the signal fires. What the query wrote is in the store by the time that this resolves. */
  async run(asked: AskedQuery, signal: AbortSignal): Promise<QueryReport> {
    const thread = this.idle.pop() ?? (await this.nextFree());
    const stop = (): void => void thread.stop();
    signal.addEventListener("abort", stop);
    try {
      if (signal.aborted) throw new ApiError("unavailable", "the client has gone");
      return await thread.run(asked, this.store.buckets);
    } finally {
      signal.removeEventListener("abort", stop);
      this.release(thread);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.patience);
    await Promise.all([...this.all].map((thread) => thread.stop()));
  }

  private nextFree(): Promise<QueryThread> {
    const free = new Promise<QueryThread>((resolve) => this.waiting.push(resolve));
    if (this.patience === undefined) this.bePatient();
    return free;
  }

  private bePatient(): void {
    clearTimeout(this.patience);
    const isWanted = this.waiting.length > 0 && this.all.size < MOST_WORKERS && !this.isClosed;
    this.patience = isWanted ? setTimeout(() => this.grow(), PATIENCE_MILLISECONDS) : undefined;
  }

  private grow(): void {
    const thread = new QueryThread(this.settings);
    this.all.add(thread);
    this.release(thread);
  }

  private release(thread: QueryThread): void {
    if (this.isClosed) return;
    const next = this.waiting.shift();
    if (next) next(thread);
    else this.idle.push(thread);
    this.bePatient();
  }
}

/** One worker, and how far its copy of each bucket has come. If the worker ends, the next query gets a new one. */
class QueryThread {
  private worker: Worker | undefined;
  private copies = new Map<string, { edition: number; parts: number }>();
  private settle: ((report: QueryReport | Error) => void) | undefined;

  constructor(private readonly settings: PoolSettings) {
    this.worker = this.start();
  }

  async run(asked: AskedQuery, buckets: readonly ServedBucket[]): Promise<QueryReport> {
    this.worker ??= this.start();
    const known = [...buckets];
    const order: QueryOrder = { asked, buckets: known.map((bucket) => this.updateOf(bucket)) };
    this.copies = new Map(known.map(({ id, edition, log }) => [id, { edition, parts: log.length }]));
    this.worker.postMessage(order);
    const report = await new Promise<QueryReport | Error>((resolve) => {
      this.settle = resolve;
    });
    if (report instanceof Error) throw new ApiError("internal error", `the query ended its thread: ${report.message}`);
    for (const [id, parts] of report.written) {
      known.find((bucket) => bucket.id === id)?.add(parts.map(unpack));
      // Its copy has these points out of their turn.
      this.copies.delete(id);
    }
    return report;
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }

  private updateOf({ id, edition, log, settings: { name, retention } }: ServedBucket): BucketUpdate {
    const copy = this.copies.get(id);
    const known = copy?.edition === edition ? copy.parts : undefined;
    return { id, name, retention, isWhole: known === undefined, parts: log.slice(known).map(pack) };
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: { part: "queryWorker", settings: this.settings },
      ...workerOptions(this.settings.engine.limits),
    });
    let cause = new Error("it was stopped");
    worker.on("message", (report: QueryReport) => this.settle?.(report));
    worker.on("error", (error) => {
      cause = error;
    });
    worker.on("exit", () => {
      [this.worker, this.copies] = [undefined, new Map()];
      this.settle?.(cause);
    });
    return worker;
  }
}
