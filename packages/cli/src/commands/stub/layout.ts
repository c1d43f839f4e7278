// Keeps the lines of starter code within a width. `room` is what a line's indentation leaves of it.
import { literal } from "#transformer/without-compiler";

const WIDTH = 100;

export function roomAt(depth: number): number {
  return WIDTH - 2 * depth;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** The text in parts of at most `room` characters, cut after a space where there is one. */
function cut(text: string, room: number): string[] {
  return text.match(new RegExp(`.{1,${room}}$|.{0,${room - 1}} |.{${room}}`, "gsu")) ?? [""];
}

/** No text of the stub may end the comment, or turn it into a directive to the compiler. */
export function comment(lines: readonly string[], room: number): string[] {
  return lines
    .flatMap((line) => cut(line.replace(/[\p{Cc}\u2028\u2029]/gu, " "), room - "// ``".length))
    .map((line) => `// ${line.replace(/^\s*(@\S*)/, "`$1`")}`.trimEnd());
}

/** Puts members between brackets, as in `list("{}", members, ",")`. */
export type List = (
  brackets: "{}" | "()" | "[]",
  members: readonly string[],
  separator: "," | ";",
) => string;

const inOneLine: List = ([open, close], members, separator) => {
  const margin = open === "{" ? " " : "";
  return [open, margin, members.join(`${separator} `), margin, close].join("");
};

const inLines: List = ([open, close], members, separator) =>
  [open, ...indent(members.flatMap((member) => `${member}${separator}`.split("\n"))), close].join(
    "\n",
  );

/** The statement with as few of its two lists broken into lines as will fit: the second goes first. */
export function fit(room: number, write: (first: List, second: List) => string): string[] {
  const layouts = [
    write(inOneLine, inOneLine),
    write(inOneLine, inLines),
    write(inLines, inLines),
  ].map((text) => text.split("\n"));
  return (
    layouts.find((lines) => lines.every(({ length }) => length <= room)) ?? layouts.at(-1) ?? []
  );
}

/** A string literal or, if that is too long for a line, the sum of several. */
export function stringLiteral(text: string, room: number): string {
  const spell = (part: string): string => literal(part).render("ts");
  for (let length = room; ; length--) {
    const parts = cut(text, length).map(spell);
    if (parts.every((part) => part.length <= room - "   +".length)) return parts.join(" +\n");
  }
}
