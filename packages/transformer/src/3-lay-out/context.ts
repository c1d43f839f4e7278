import type { Fault } from "../diagnostics/catalogue.js";
import type { Shape } from "../shape/shape.js";

/** Where a shape stands, which decides what it may do and how some types read. */
export interface LayoutContext {
  /** Within one line, or among fields that ignore line ends. */
  readonly inLine: boolean;
  /** What may come after it in its line, piece or input. */
  readonly followedBy: "nothing" | "optional fields" | "fields";
  /** What it is the whole of, if anything. */
  readonly wholeOf: "line" | "piece" | undefined;
  readonly inBlock?: boolean;
  /** A `Block`, a `Many` or a `Commented` around it has its own view of the input. */
  readonly isEnclosed?: boolean;
  /** The marker checks that no input is left. */
  readonly endsInput?: boolean;
  /** There is an array around it, for `index` to count in. */
  readonly inArray?: boolean;
  /** The fields read before it, in this and enclosing records. */
  readonly earlier: ReadonlyMap<string, Shape>;
  readonly report: (origin: number, fault: Fault) => void;
}

/** The place of a shape that has a stretch of a line to itself. */
export function alone(place: LayoutContext, wholeOf?: LayoutContext["wholeOf"]): LayoutContext {
  return { ...place, inLine: true, followedBy: "nothing", wholeOf };
}

/** The place of the whole type of a `$read`. */
export function amongFields(report: LayoutContext["report"]): LayoutContext {
  return { inLine: false, followedBy: "nothing", wholeOf: undefined, earlier: new Map(), report };
}
