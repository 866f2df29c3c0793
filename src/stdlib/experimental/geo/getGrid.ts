import type { CallContext } from "../../../interpreter/callContext.js";
import { define } from "../../../interpreter/define.js";
import { FluxError } from "../../../values/fluxError.js";
import { FluxRecord } from "../../../values/record.js";
import { MAX_LEVEL } from "./cells.js";
import { asRegion, type Region, readGeometry } from "./readGeometry.js";
import { s2 } from "./s2.js";
import { earthRadius } from "./units.js";

const DEFAULT_MAX_SIZE = 100;

/** The tokens of the cells of one level that touch a region. */
export interface Grid {
  readonly level: number;
  readonly tokens: readonly string[];
}

/** A number that is left out, or not positive, sets no condition. The exception is a `level` of 0. */
export interface GridRequest {
  readonly region: FluxRecord;
  readonly units?: FluxRecord | undefined;
  readonly level?: bigint | undefined;
  readonly maxLevel?: bigint | undefined;
  readonly minSize?: bigint | undefined;
  readonly maxSize?: bigint | undefined;
}

const NO_GRID: Grid = { level: -1, tokens: [] };

export const getGrid = define({
  signature:
    "(?level: int, ?maxLevel: int, ?maxSize: int, ?minSize: int, region: A, units: {distance: string}) => {level: int, set: [string]} where A: Record",
  summary: "The S2 cells that cover a region, at a given level or at the level that gives a number of cells.",
  call(args, context) {
    const { level, tokens } = findGrid(args, context);
    return FluxRecord.of({ level: BigInt(level), set: tokens });
  },
});

export function findGrid(request: GridRequest, context: CallContext): Grid {
  const geometry = readGeometry(request.region, "region", earthRadius(request.units, context));
  const [level, maxLevel, minSize, maxSize] = [request.level, request.maxLevel, request.minSize, request.maxSize].map(
    (given) => Number(given ?? -1),
  );
  if (maxLevel > MAX_LEVEL) throw new FluxError(`invalid maxLevel (${maxLevel}, must be < ${MAX_LEVEL})`);
  if (maxSize > 0 && minSize > maxSize) throw new FluxError(`minSize > maxSize (${minSize} > ${maxSize})`);
  const region = asRegion(geometry);
  if (level >= 0) return cover(region, level, context);
  if (minSize <= 0 && maxSize <= 0) throw new FluxError("either minSize or maxSize must be specified");

  const [finest, most] = [maxLevel > 0 ? maxLevel : MAX_LEVEL, maxSize > 0 ? maxSize : DEFAULT_MAX_SIZE];
  context.limit("arrayLength", Math.min(minSize > 0 ? minSize : most, most, cellsIn(region, finest)));
  let best = NO_GRID;
  for (let finer = 1; finer <= finest; finer++) {
    const grid = cover(region, finer, context);
    if (grid.tokens.length > most) break;
    best = grid;
    if (minSize > 0 && grid.tokens.length >= minSize) break;
  }
  return best.tokens.length >= minSize || maxLevel > 0 ? best : NO_GRID;
}

function cellsIn({ area }: Region, level: number): number {
  return Math.floor((area.area() / (4 * Math.PI)) * 6 * 4 ** level);
}

function cover(region: Region, level: number, context: CallContext): Grid {
  const usable = Math.min(level, MAX_LEVEL);
  context.limit("arrayLength", cellsIn(region, usable));
  const coverer = new (s2().RegionCoverer)({ minLevel: usable, maxLevel: usable, maxCells: DEFAULT_MAX_SIZE });
  const tokens = Array.from(coverer.covering(region.area), (cell) => s2().cellid.toToken(cell));
  return tokens.length > 0 ? { level, tokens } : NO_GRID;
}
