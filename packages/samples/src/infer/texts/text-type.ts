/** The two parts of a description length. The cheapest description has the least sum of them. */
export interface Costs {
  /** How much there is to write. A scalar costs 1. */
  readonly modelCost: number;
  /** How much of the texts is left unexplained, summed over all of them. */
  readonly dataCost: number;
}

/** A type that reads each of some texts: lines, or parts of lines. */
export interface TextType extends Costs {
  /** The type as TypeScript. */
  readonly code: string;
  /**
   * How far a read of the type goes: over one word, over several fields whose end it can tell, or to
   * the end of the line. A "row" stops at the end of the line only if it is wrapped in `Row`.
   */
  readonly extent: "word" | "fields" | "line" | "row";
  /** The code of each member, if the type is a tuple. */
  readonly memberTypes?: readonly string[];
  /** The name of each member, if the type is a `Format`. */
  readonly memberNames?: readonly string[];
  /** The code of each alternative, if the type is a union of different kinds of text. */
  readonly alternatives?: readonly string[];
  /** A singular noun for a value of the type, from which a member is named. */
  readonly nameHint?: string | undefined;
}

/** The model cost of one scalar, which is the unit of all costs. */
export const SCALAR_COST = 1;

export function scalarType(
  code: string,
  { modelCost = SCALAR_COST, dataCost = 0 }: Partial<Costs> = {},
): TextType {
  return { code, modelCost, dataCost, extent: "word" };
}

export function totalCost({ modelCost, dataCost }: Costs): number {
  return modelCost + dataCost;
}

/** Sorts by total cost, and drops each `undefined`, which stands for something that did not fit. */
export function cheapestFirst<T extends Costs>(options: readonly (T | undefined)[]): T[] {
  return options.filter((each) => each !== undefined).sort((a, b) => totalCost(a) - totalCost(b));
}
