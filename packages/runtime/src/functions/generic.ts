// The public functions that read through a `Parser`, and need no transformer.
import { beginLine } from "../prompts/lines.js";
import { beginItems, endLine } from "../reader/lines.js";
import { beginText, endText } from "../reader/string-input.js";
import { restOfLine } from "../values/text.js";
import { implOf, type Parser, type ParserImpl } from "./parser.js";

function readWhole<T>(impl: ParserImpl<T>): T {
  return impl.readWhole ? impl.readWhole() : impl.read(undefined);
}

/**
 * Writes the prompt and reads one line: as a string, or through a parser. Throws at end of input.
 *
 * @example
 * // input: 30
 * input("Age: ", p.int); // 30
 */
export function input(prompt?: string): string;
export function input<T>(prompt: string | undefined, parser: Parser<T>): T;
export function input<T>(prompt?: string, parser?: Parser<T>): T | string {
  const impl = parser === undefined ? undefined : implOf(parser);
  beginLine(prompt, impl?.completions);
  return endLine(impl ? readWhole(impl) : restOfLine());
}

/**
 * Reads one line of data. Skips a blank line unless the parser accepts it.
 *
 * @example
 * // input: 3 4
 * readParse(p.record({ w: p.int, h: p.int })); // { w: 3, h: 4 }
 */
export function readParse<T>(parser: Parser<T>): T {
  const impl = implOf(parser);
  beginItems(impl.isEmpty === true && !impl.isOpen, undefined, impl.takesBlankLine ?? impl.isEmpty);
  return endLine(readWhole(impl));
}

/**
 * Reads fields; line ends count as blanks.
 *
 * @example
 * // input: 1 2⏎3
 * read(p.array(p.int, 3)); // [1, 2, 3]
 */
export function read<T>(parser: Parser<T>): T {
  return implOf(parser).read(undefined);
}

/**
 * As `input`, on a string. Leaves stdin alone.
 *
 * @example
 * parse("1 2", p.array(p.int)); // [1, 2]
 */
export function parse<T>(text: string, parser: Parser<T>): T {
  const impl = implOf(parser);
  beginText(text);
  return endText(readWhole(impl));
}
