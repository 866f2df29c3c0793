import type { Limits } from "../base/limits.js";
import type { WarningCode } from "../diagnostics/codes/catalogue.js";
import { enforceLimit } from "../diagnostics/pastLimit.js";
import type { Site } from "../diagnostics/source.js";
import { placeOfCall } from "../plan/errorPlaces.js";
import { execute } from "../plan/execute.js";
import { CONTINUES_FLOW } from "../plan/flow.js";
import { isInTrial, refuseInTrial } from "../plan/openOrders.js";
import type { Call } from "../plan/stream.js";
import { type Recipe, Stream } from "../plan/stream.js";
import { sortByKey } from "../tables/regroup.js";
import type { Table } from "../tables/table.js";
import { FluxError } from "../values/fluxError.js";
import type { FluxFunction } from "../values/fluxFunction.js";
import type { OpaqueStream, Value } from "../values/value.js";
import { type Builtin, type Member, reachesOf } from "./define.js";
import type { Host } from "./host/host.js";
import { hostWithin, requireDeclared } from "./reaches.js";
import type { Runtime } from "./runtime.js";

/** A step of a pipeline outlives its call, and costs far more. */
const CALLS_PER_STEP = 20;

/** What a library function may use besides its arguments. It stays valid inside the streams that the call makes. */
export class CallContext {
  /** The call in the script. */
  readonly origin: Call;

  constructor(
    readonly runtime: Runtime,
    private readonly definition: Builtin,
    private readonly args: object,
    origin: Call = runtime.currentCall,
    /** Those of the function that the script called, which bind all that it calls in turn. */
    private readonly reaches = definition.reaches,
  ) {
    this.origin = origin;
  }

  /** As much of it as the function declares that it reaches. */
  get host(): Host {
    return hostWithin(this.wholeHost, this.reaches, this.origin.name);
  }

  private get wholeHost(): Host {
    const { host } = this.runtime;
    return isInTrial() ? sealed(host) : host;
  }

  get site(): Site {
    return this.origin.site;
  }

  /** In nanoseconds. Read it while a stream runs to honour an `option now` that comes after the call. */
  get now(): bigint {
    return this.runtime.now;
  }

  /** The current value of an option, given by its declaration. */
  option(member: Member): Value {
    requireDeclared(reachesOf(member), this.reaches, this.origin.name);
    return this.runtime.memberValue(member);
  }

  /** Calls another library function on the script's behalf. */
  call<Arguments>(builtin: Builtin<Arguments>, args: NoInfer<Arguments>): Value {
    requireDeclared(builtin.reaches, this.reaches, this.origin.name);
    return builtin.call(args, new CallContext(this.runtime, builtin, args as object, this.origin, this.reaches ?? {}));
  }

  /** As `call`, for a function that gives a stream. */
  pipe<Arguments>(builtin: Builtin<Arguments>, args: NoInfer<Arguments>): Stream {
    return this.call(builtin, args) as Stream;
  }

  /** Makes a function value, to return to the script or to pass as a callback. */
  functionOf(builtin: Builtin): FluxFunction {
    requireDeclared(builtin.reaches, this.reaches, this.origin.name);
    return this.runtime.instantiate(builtin);
  }

  /** A stream with any number of inputs. One with a role runs at the script's end, used or not. */
  stream(recipe: Recipe): Stream {
    recipe.inputs.forEach(requireStream);
    if (recipe.role) refuseInTrial();
    this.runtime.countCall(CALLS_PER_STEP);
    const operation = recipe.operation ?? this.definition.operation?.(this.args as never);
    const stream = new Stream(recipe, this.origin, this.args as Stream["args"], operation);
    if (recipe.role) this.runtime.addRoot(stream);
    return stream;
  }

  source(produce: () => readonly Table[]): Stream {
    return this.stream({ inputs: [], run: produce });
  }

  transform(input: Stream, change: (tables: readonly Table[]) => readonly Table[]): Stream {
    return this.stream({ inputs: [input], run: ([tables]) => change(tables) });
  }

  /** Changes each table by itself, and gives them in order of key. Undefined drops the table. */
  eachTable(input: Stream, change: (table: Table) => Table | undefined): Stream {
    return this.transform(input, (tables) => changeEach(sortByKey(tables), change));
  }

  /** As `eachTable`, for a step that keeps their order and passes unfinished tables on. See `Flow`. */
  eachTableStreaming(input: Stream, change: (table: Table) => Table | undefined): Stream {
    return this.stream({
      inputs: [input],
      flow: CONTINUES_FLOW,
      run: ([tables]) => changeEach(tables, change),
    });
  }

  /** Runs a stream now. Nothing is remembered, so its effects happen again if it is read again. */
  execute(stream: Stream): readonly Table[] {
    requireStream(stream);
    refuseInTrial();
    return execute([stream], this.wholeHost, this.origin)[0];
  }

  /** Raises a warning at the script's call. */
  warn(code: WarningCode, message: string, hint?: string): void {
    this.wholeHost.warn({ code, message, hint, ...placeOfCall(this.origin) });
  }

  /** Stops the testcase if `amount` is past the limit. Call it before doing the work. */
  limit(name: keyof Limits, amount: number | bigint): void {
    enforceLimit(this.wholeHost.limits, name, amount);
  }
}

function changeEach(tables: readonly Table[], change: (table: Table) => Table | undefined): Table[] {
  return tables.map((table) => change(table)).filter((table) => table !== undefined);
}

/** What a trial sees of the host. It gives no warning, and ends at anything else but the limits and the clock. */
function sealed(host: Host): Host {
  return new Proxy(host, {
    get(_, name) {
      if (name === "limits" || name === "clock") return host[name];
      return name === "warn" ? () => {} : refuseInTrial();
    },
  });
}

/** What `tableFind` gives has the type of a stream, but is none. */
function requireStream(input: OpaqueStream): void {
  if (input instanceof Stream) return;
  const hint = "only getColumn and getRecord can read what tableFind gives";
  throw new FluxError("argument is not a table object: got *objects.Table", "invalid", hint);
}
