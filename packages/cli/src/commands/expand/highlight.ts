import ts from "typescript";
import type { Colors } from "../../shared/base/terminal.js";

/** Colours TypeScript source for a terminal, unless colour is off. */
export function highlight(source: string, colors: Colors): string {
  if (!colors.isColorSupported) return source;
  const paints: Partial<Record<number, (text: string) => string>> = {
    [ts.ClassificationType.comment]: colors.gray,
    [ts.ClassificationType.keyword]: colors.magenta,
    [ts.ClassificationType.stringLiteral]: colors.green,
    [ts.ClassificationType.numericLiteral]: colors.yellow,
    [ts.ClassificationType.bigintLiteral]: colors.yellow,
  };
  const { spans } = ts
    .createClassifier()
    .getEncodedLexicalClassifications(source, ts.EndOfLineState.None, false);
  let output = "";
  let offset = 0;
  for (let i = 0; i < spans.length; i += 3) {
    const [start = 0, length = 0, type = 0] = spans.slice(i, i + 3);
    const paint = paints[type] ?? String;
    output += source.slice(offset, start) + paint(source.slice(start, start + length));
    offset = start + length;
  }
  return output + source.slice(offset);
}
