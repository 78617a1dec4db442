// Small helpers on lists of points.
import type { Point } from "../../model/solid-shapes.js";
import { add, cross, distance, dot, scale, subtract } from "../../numerics/dense/vector3.js";
import { badGeometry } from "../errors.js";

/** 0, 1/count, ... 1. */
export const evenly = (count: number): number[] => Array.from({ length: count + 1 }, (_, k) => k / count);

/** from + factor × direction. */
export const along = (from: Point, direction: Point, factor: number): Point => add(from, scale(direction, factor));

export const meanOf = (points: Point[]): Point => scale(points.reduce(add, [0, 0, 0]), 1 / points.length);

export function boundsOf(points: number[][]): { low: number[]; high: number[] } {
  if (points.length === 0) throw badGeometry("There is nothing to work on.", "Define or select the entities first.");
  const [low, high] = [[...points[0]], [...points[0]]];
  for (const point of points) {
    point.forEach((value, axis) => {
      low[axis] = Math.min(low[axis], value);
      high[axis] = Math.max(high[axis], value);
    });
  }
  return { low, high };
}

/** The diagonal of the box around the points. */
export function extentOf(points: Point[]): number {
  const { low, high } = boundsOf(points);
  return distance(low, high);
}

/** Twice the vector area of a closed polygon. */
export function vectorAreaOf(polygon: Point[]): Point {
  const arms = polygon.map((point) => subtract(point, polygon[0]));
  return arms.reduce((sum, arm, k) => add(sum, cross(arms.at(k - 1)!, arm)), [0, 0, 0]);
}

/** The part of a vector that is at right angles to a unit vector. */
export const across = (vector: Point, unit: Point): Point => along(vector, unit, -dot(vector, unit));

/** Exact at quarter turns, so that a point meant to lie on an axis does. */
export function cosSin(radians: number): number[] {
  const values = [Math.cos(radians), Math.sin(radians)];
  const quarters = radians / (Math.PI / 2);
  return Math.abs(quarters - Math.round(quarters)) < 1e-14 ? values.map((value) => Math.round(value) + 0) : values;
}

export function turned(point: Point, origin: Point, axis: Point, radians: number): Point {
  const arm = across(subtract(point, origin), axis);
  const [cos, sin] = cosSin(radians);
  return along(along(point, arm, cos - 1), cross(axis, arm), sin);
}

/** The item with the lowest score; the first of equals. */
export function leastBy<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map(score);
  return items[scores.reduce((best, value, k) => (value < scores[best] ? k : best), 0)];
}

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** 0, and then the sum up to each value. */
export function runningTotals(values: readonly number[]): number[] {
  const totals = [0];
  values.forEach((value, k) => totals.push(totals[k] + value));
  return totals;
}

/** The length of a polyline up to each of its points. */
export const chordLengths = (points: Point[]): number[] =>
  runningTotals(points.slice(1).map((point, k) => distance(point, points[k])));
