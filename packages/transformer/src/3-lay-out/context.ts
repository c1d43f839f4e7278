import type { DiagnosticMessage } from "../diagnostics/catalogue.js";
import type { Shape } from "../shape/shape.js";

/** Where a shape stands, which decides what it may do and how some types read. */
export interface LayoutContext {
  /** The shape is within one line, and not among fields that ignore line ends. */
  readonly inLine: boolean;
  /** What may come after the shape in its line, piece or input. */
  readonly followedBy: "nothing" | "optional fields" | "fields";
  /** What the shape is the whole of, if anything. */
  readonly wholeOf: "line" | "piece" | undefined;
  readonly inBlock?: boolean;
  /** A `Block`, a `Many` or a `Commented` around the shape has its own view of the input. */
  readonly hasOuterView?: boolean;
  /** The marker checks that no input is left. */
  readonly endsInput?: boolean;
  /** There is an array around the shape, for `index` to count in. */
  readonly inArray?: boolean;
  /** The named members that are read before the shape, in its record and the enclosing ones. */
  readonly earlierMembers: ReadonlyMap<string, Shape>;
  readonly report: (origin: number, error: DiagnosticMessage) => void;
}

/** The context of a shape that has a stretch of one line to itself. */
export function enclosedContext(
  outer: LayoutContext,
  wholeOf?: LayoutContext["wholeOf"],
): LayoutContext {
  return { ...outer, inLine: true, followedBy: "nothing", wholeOf };
}

/** The context of the whole type of a `$read`. */
export function rootContext(report: LayoutContext["report"]): LayoutContext {
  const earlierMembers = new Map<string, Shape>();
  return { inLine: false, followedBy: "nothing", wholeOf: undefined, earlierMembers, report };
}
