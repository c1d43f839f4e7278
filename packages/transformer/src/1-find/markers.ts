import type ts from "typescript";
import { isOurs, resolveAlias, type Compiler } from "../compiler.js";

/** Each marker, with how it is called and how many arguments it takes. */
export const MARKERS = {
  $input: { usage: "$input<T>(prompt?)", least: 0, most: 1 },
  $inputln: { usage: "$inputln<T>(prompt?)", least: 0, most: 1 },
  $tryInput: { usage: "$tryInput<T>(prompt?)", least: 0, most: 1 },
  $ask: { usage: "$ask<T>(prompt, options?)", least: 1, most: 2 },
  $readParse: { usage: "$readParse<T>(count, count)", least: 0, most: Infinity },
  $lines: { usage: "$lines<T>(count?)", least: 0, most: 1 },
  $table: { usage: "$table<T>(options?)", least: 0, most: 1 },
  $read: { usage: "$read<T>(count, count)", least: 0, most: Infinity },
  $readAll: { usage: "$readAll<T>(count, count)", least: 0, most: Infinity },
  $parse: { usage: "$parse<T>(text)", least: 1, most: 1 },
  $parser: { usage: "$parser<T>()", least: 0, most: 0 },
  $scan: { usage: '$scan("pattern")', least: 1, most: 1 },
  $scanline: { usage: "$scanline(target?)", least: 0, most: 1 },
} as const;

export type Marker = keyof typeof MARKERS;

/** Whether its arguments are the lengths of the arrays in its type. */
export function takesCounts(marker: Marker): boolean {
  return MARKERS[marker].most === Infinity;
}

/** Whether it gives something that holds or makes values of its type, and not one of them. */
export function wrapsType(marker: Marker): boolean {
  return marker === "$lines" || marker === "$table" || marker === "$parser";
}

export function isMarkerName(name: string): name is Marker {
  return Object.hasOwn(MARKERS, name);
}

/** The marker that a symbol is, under whatever name and through however many re-exports. */
export function markerOf(compiler: Compiler, symbol: ts.Symbol | undefined): Marker | undefined {
  const target = symbol && resolveAlias(compiler, symbol);
  return target && isMarkerName(target.name) && isOurs(compiler, target) ? target.name : undefined;
}
