// The markers. The transformer replaces each call of one, so a body here runs only if it has not.
import { notExpanded } from "./errors/not-expanded.js";
import type { Parser } from "./functions/parser.js";
import type { AskOptions } from "./prompts/ask.js";
import type { Format, SelfTyped } from "./types/format.js";
import type { TableOptions } from "./types/table-options.js";

export type { InputlnDeclarations } from "./types/read-as.js";

/**
 * Writes the prompt as it is, and reads one line as a `T`. A blank line is an answer.
 *
 * @example
 * // input: 30
 * $input<number>("Age: "); // 30
 */
export function $input<T = string>(prompt?: string): T;
export function $input(): never {
  return notExpanded("$input");
}

/**
 * As `$input`, with a line end after the prompt.
 *
 * @example
 * // input: Ada Lovelace
 * $inputln("Your name?"); // "Ada Lovelace"
 */
export function $inputln<T = string>(prompt?: string): T;
export function $inputln(): never {
  return notExpanded("$inputln");
}

/**
 * As `$input`, but gives `undefined` at the end of input. Other errors still throw.
 *
 * @example
 * // input: 1
 * [$tryInput<int>(), $tryInput<int>()]; // [1, undefined]
 */
export function $tryInput<T = string>(prompt?: string): T | undefined;
export function $tryInput(): never {
  return notExpanded("$tryInput");
}

/**
 * As `$input`, but says on stderr what was wrong and asks again. Throws at the end of input.
 *
 * @example
 * // input: ten⏎10
 * $ask<int>("How many? ", { default: 1, check: (n) => n > 0 || "At least one." }); // 10
 */
export function $ask<T = string>(prompt: string, options?: AskOptions<T>): T;
export function $ask(): never {
  return notExpanded("$ask");
}

/**
 * Reads one line of data as a `T`. Skips a blank line unless it is a valid `T`.
 *
 * @param counts The lengths of the arrays that have none, outermost first.
 * @example
 * // input: 7 seven
 * $readParse<[a: number, b: string]>(); // [7, "seven"]
 */
export function $readParse<T = string>(...counts: number[]): T;
export function $readParse(): never {
  return notExpanded("$readParse");
}

/**
 * Reads the lines to the end of input, each as `$readParse` does, one at a time as they are asked
 * for. Leaving the loop early loses no input.
 *
 * @example
 * // input: 1 2⏎3 4
 * [...$lines<[int, int]>()]; // [[1, 2], [3, 4]]
 */
export function $lines<T = string>(): IterableIterator<T>;
/**
 * Reads `count` lines, each as `$readParse` does.
 *
 * @example
 * // input: 1 2⏎3
 * $lines<int[]>(2); // [[1, 2], [3]]
 */
export function $lines<T = string>(count: number): T[];
export function $lines(): never {
  return notExpanded("$lines");
}

/**
 * Reads the records under a header, one at a time as they are asked for. Columns are found by the
 * names of `T`'s fields, and the separator by the header.
 *
 * @example
 * // input: Price;Item⏎3,5;tea
 * [...$table<{ item: string; price: number }>()]; // [{ item: "tea", price: 3.5 }]
 */
export function $table<T extends object>(options?: TableOptions): IterableIterator<T>;
export function $table(): never {
  return notExpanded("$table");
}

/**
 * Reads the fields of a `T`; line ends count as blanks.
 *
 * @param counts The lengths of the arrays that have none, outermost first.
 * @example
 * // input: 2⏎5 6
 * $read<{ n: int; a: Vec<int, "n"> }>(); // { n: 2, a: [5, 6] }
 */
export function $read<T = string>(...counts: number[]): T;
export function $read(): never {
  return notExpanded("$read");
}

/**
 * As `$read`, for all the input: anything that is left, but for blanks and line ends, is an error.
 *
 * @param counts The lengths of the arrays that have none, outermost first.
 * @example
 * // input: 2⏎5 6
 * $readAll<Counted<int>>(); // [5, 6]
 */
export function $readAll<T = string>(...counts: number[]): T;
export function $readAll(): never {
  return notExpanded("$readAll");
}

/**
 * As `$input`, on a string. Leaves stdin alone.
 *
 * @example
 * $parse<[int, boolean]>("1 yes"); // [1, true]
 */
export function $parse<T = string>(text: string): T;
export function $parse(): never {
  return notExpanded("$parse");
}

/**
 * Reads one line that matches a pattern: short for `$readParse<Format<...>>()`.
 *
 * @example
 * // input: 3,4
 * $scan("{x:int},{y:int}"); // { x: 3, y: 4 }
 */
export function $scan<Pattern extends string>(
  pattern: Pattern & SelfTyped<Pattern>,
): Format<Pattern>;
/**
 * Reads one line that matches a pattern, whose fields take their types from `T`.
 *
 * @example
 * // input: 190: 10 19
 * $scan<[int, int[]]>("{}: {}"); // [190, [10, 19]]
 */
export function $scan<T>(pattern: string): T;
export function $scan(): never {
  return notExpanded("$scan");
}

/**
 * Reads one raw line, with its line end as `"\n"`; `""` at the end of input.
 *
 * @param target A variable or property to append the line to.
 * @example
 * // input: a b⏎c
 * $scanline(); // "a b\n"
 */
export function $scanline(target?: string): string;
export function $scanline(): never {
  return notExpanded("$scanline");
}

/**
 * Reads nothing, and gives a parser of `T` for `read`, `readParse`, `input`, `parse` and the members
 * of `p`.
 *
 * @example
 * // input: 1 2⏎3 4
 * read(p.array($parser<[Index1, int]>(), 2)); // [[0, 2], [2, 4]]
 */
export function $parser<T = string>(): Parser<T>;
export function $parser(): never {
  return notExpanded("$parser");
}
