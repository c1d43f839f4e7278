// Breaks long lines of starter code. A `width` parameter is the room that is left after the
// indentation.
import { literal } from "#transformer/without-compiler";

const MAX_LINE_WIDTH = 100;

export function widthAt(depth: number): number {
  return MAX_LINE_WIDTH - 2 * depth;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** Splits text into chunks of at most `width` characters, after a space where there is one. */
function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`.{1,${width}}$|.{0,${width - 1}} |.{${width}}`, "gsu")) ?? [""];
}

/** No text of the stub may end the comment, or turn it into a directive to the compiler. */
export function comment(lines: readonly string[], width: number): string[] {
  return lines
    .flatMap((line) => wrap(line.replace(/[\p{Cc}\u2028\u2029]/gu, " "), width - "// ``".length))
    .map((line) => `// ${line.replace(/^\s*(@\S*)/, "`$1`")}`.trimEnd());
}

/** Puts members between brackets, as in `list("{}", members, ",")`. */
export type ListFormatter = (
  brackets: "{}" | "()" | "[]",
  members: readonly string[],
  separator: "," | ";",
) => string;

const singleLine: ListFormatter = ([open, close], members, separator) => {
  const padding = open === "{" ? " " : "";
  return [open, padding, members.join(`${separator} `), padding, close].join("");
};

const multiLine: ListFormatter = ([open, close], members, separator) =>
  [open, ...indent(members.flatMap((member) => `${member}${separator}`.split("\n"))), close].join(
    "\n",
  );

/**
 * Lays out a statement that has two lists. To fit the width it breaks the second list into lines,
 * and then the first too.
 */
export function fit(
  width: number,
  write: (first: ListFormatter, second: ListFormatter) => string,
): string[] {
  const layouts = [
    write(singleLine, singleLine),
    write(singleLine, multiLine),
    write(multiLine, multiLine),
  ].map((text) => text.split("\n"));
  return (
    layouts.find((lines) => lines.every(({ length }) => length <= width)) ?? layouts.at(-1) ?? []
  );
}

/** A string literal or, if that is too long for a line, the sum of several. */
export function stringLiteral(text: string, width: number): string {
  const toLiteral = (chunk: string): string => literal(chunk).render("ts");
  for (let length = width; ; length--) {
    const chunks = wrap(text, length).map(toLiteral);
    if (chunks.every((chunk) => chunk.length <= width - "   +".length)) return chunks.join(" +\n");
  }
}
