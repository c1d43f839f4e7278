/** A type for some texts. The search minimises the sum of its two costs. */
export interface Typed {
  /** As TypeScript. */
  readonly text: string;
  /** How much there is to write. */
  readonly cost: number;
  /** How much of the texts it leaves unexplained. */
  readonly loss: number;
  /** Where it ends: after a word, after its fields, with its line, or there only inside a `Row`. */
  readonly end: "word" | "fields" | "line" | "row";
  /** The types of a tuple. */
  readonly columns?: readonly string[];
  /** The names of a pattern's fields. */
  readonly keys?: readonly string[];
  /** What to call it. */
  readonly name?: string | undefined;
  /** Of a union. */
  readonly alternatives?: readonly string[];
}

export function total({ cost, loss }: Pick<Typed, "cost" | "loss">): number {
  return cost + loss;
}

export function cheapestFirst<T extends Pick<Typed, "cost" | "loss">>(
  options: readonly (T | undefined)[],
): T[] {
  return options.filter((each) => each !== undefined).sort((a, b) => total(a) - total(b));
}

export function sum<T>(all: readonly T[], of: (each: T) => number): number {
  return all.reduce((result, each) => result + of(each), 0);
}

export function isConstant(all: readonly unknown[]): boolean {
  return all.every((each) => each === all[0]);
}

/** The only way by which a sample's text reaches a program. Nothing in it is unseen, or ends a line. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`,
  );
}

export function keyOf(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : quoted(name);
}

export function arrayOf(item: string): string {
  let outside = item.replace(/"(?:[^"\\]|\\.)*"/g, "");
  for (let last = ""; last !== outside;) {
    [last, outside] = [outside, outside.replace(/[<[{(][^<[{(]*?[>\]})]/g, "")];
  }
  return outside.includes("|") ? `(${item})[]` : `${item}[]`;
}
