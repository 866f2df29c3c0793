import type { s2 as S2 } from "s2js";
import { type Geometry, loopThrough, unsupported } from "./readGeometry.js";
import { s2, s2js } from "./s2.js";

/** S2 measures an angle by the square of its chord on the unit sphere. */
const HALF_CIRCLE = 4;

/** The least angle between two geometries, in radians. It is zero inside a region, and from a region that is a line. */
export function angleBetween(region: Geometry, geometry: Geometry): number {
  if (geometry.kind !== "point" && geometry.kind !== "polyline") throw unsupported("geometry", geometry);
  if (region.kind === "polyline") return 0;
  if (region.kind === "point") return fromPoint(region.point, geometry);
  if (region.kind === "circle") return Math.max(0, fromPoint(region.area.center, geometry) - region.radius);
  if (geometry.kind === "point") {
    return region.kind === "box" ? boxToPoint(region.area, geometry.point) : pointToShape(geometry.point, region.area);
  }
  const loop = region.kind === "box" ? outline(region.area) : region.area;
  const points = geometry.vertices.map((vertex) => s2().Point.fromLatLng(vertex));
  if (points.length > 1 && loop.containsPoint(points[0])) return 0;
  const edges = points.slice(1).map((point, index) => new (s2().EdgeQueryEdgeTarget)(points[index], point));
  return edges.length === 0 ? Number.NaN : edges.reduce((least, edge) => Math.min(least, nearest(loop, edge)), Math.PI);
}

function fromPoint(point: S2.Point, geometry: Geometry & { kind: "point" | "polyline" }): number {
  if (geometry.kind === "point") return point.distance(geometry.point);
  return geometry.vertices.length < 2
    ? Number.NaN
    : pointToShape(point, s2().Polyline.fromLatLngs([...geometry.vertices]));
}

/** A box's top and bottom follow parallels, and its sides follow meridians. */
function boxToPoint(box: S2.Rect, point: S2.Point): number {
  const { lat, lng } = s2().LatLng.fromPoint(point);
  if (box.lng.contains(lng)) return Math.max(0, lat - box.lat.hi, box.lat.lo - lat);
  const sides = [box.lng.lo, box.lng.hi].map((meridian) =>
    s2().Polyline.fromLatLngs([box.lat.lo, box.lat.hi].map((parallel) => new (s2().LatLng)(parallel, meridian))),
  );
  return Math.min(...sides.map((side) => pointToShape(point, side)));
}

function outline(box: S2.Rect): S2.Loop {
  return loopThrough([0, 1, 2, 3].map((corner) => s2().Point.fromLatLng(box.vertex(corner))));
}

function pointToShape(point: S2.Point, shape: S2.Loop | S2.Polyline): number {
  if (shape.containsPoint(point)) return 0;
  return nearest(shape, new (s2().EdgeQueryPointTarget)(point));
}

function nearest(shape: S2.Loop | S2.Polyline, target: S2.ClosestEdgeQueryTarget): number {
  let least = HALF_CIRCLE;
  for (let index = 0; index < shape.numEdges(); index++) {
    const { v0, v1 } = shape.edge(index);
    least = target.updateMinDistanceToEdge(v0, v1, least).distance;
  }
  return s2js().s1.chordangle.angle(least);
}
