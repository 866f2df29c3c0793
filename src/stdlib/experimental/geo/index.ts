export { getLevel, s2CellIDToken, s2CellLatLon } from "./cells.js";
export { filterRows, gridFilter, strictFilter } from "./filters.js";
export { getGrid } from "./getGrid.js";
export * from "./measures.js";
export { groupByArea, shapeData, toRows } from "./shaping.js";
export { asTracks, ST_LineString, totalDistance } from "./tracks.js";
export { units } from "./units.js";
