/** Each marker, with its usage as diagnostics show it, and the number of arguments it takes. */
export const MARKERS = {
  $input: { usage: "$input<T>(prompt?)", minArguments: 0, maxArguments: 1 },
  $inputln: { usage: "$inputln<T>(prompt?)", minArguments: 0, maxArguments: 1 },
  $tryInput: { usage: "$tryInput<T>(prompt?)", minArguments: 0, maxArguments: 1 },
  $ask: { usage: "$ask<T>(prompt, options?)", minArguments: 1, maxArguments: 2 },
  $readParse: { usage: "$readParse<T>(count, count)", minArguments: 0, maxArguments: Infinity },
  $lines: { usage: "$lines<T>(count?)", minArguments: 0, maxArguments: 1 },
  $table: { usage: "$table<T>(options?)", minArguments: 0, maxArguments: 1 },
  $read: { usage: "$read<T>(count, count)", minArguments: 0, maxArguments: Infinity },
  $readAll: { usage: "$readAll<T>(count, count)", minArguments: 0, maxArguments: Infinity },
  $parse: { usage: "$parse<T>(text)", minArguments: 1, maxArguments: 1 },
  $parser: { usage: "$parser<T>()", minArguments: 0, maxArguments: 0 },
  $scan: { usage: '$scan("pattern")', minArguments: 1, maxArguments: 1 },
  $scanline: { usage: "$scanline(target?)", minArguments: 0, maxArguments: 1 },
} as const;

export type Marker = keyof typeof MARKERS;

/** Whether the marker's arguments are the lengths of the arrays in its type. */
export function takesCounts(marker: Marker): boolean {
  return MARKERS[marker].maxArguments === Infinity;
}

/** Whether the marker returns a collection or a parser of `T`, and not a `T` itself. */
export function returnsWrapper(marker: Marker): boolean {
  return marker === "$lines" || marker === "$table" || marker === "$parser";
}

export function isMarkerName(name: string): name is Marker {
  return Object.hasOwn(MARKERS, name);
}
