import type ts from "typescript";
import type { Code } from "../4-emit/code.js";
import type { TypeScript } from "../compiler.js";

const NOWHERE = { pos: -1, end: -1 };

/** Stands for an argument of the marker until the tree is joined to the user's. */
const ARGUMENT = "$inputlnArgument";

export function argumentIndex(name: string): number | undefined {
  return name.startsWith(ARGUMENT) ? Number(name.slice(ARGUMENT.length)) : undefined;
}

/**
 * Parses statements of generated code into nodes that belong to no file, so that the printer does
 * not look for their text or comments in the user's.
 */
export function synthesize(ts: TypeScript, statements: readonly Code[]): readonly ts.Statement[] {
  const text = statements
    .map((each) => each.render("js", (index) => `${ARGUMENT}${index}`))
    .join("\n");
  const file = ts.createSourceFile("expansion.ts", text, ts.ScriptTarget.Latest);
  const detachAll = (list: ts.NodeArray<ts.Node>): void => {
    ts.setTextRange(list, NOWHERE).forEach(detach);
  };
  const detach = (node: ts.Node): void => {
    ts.forEachChild(node, detach, detachAll);
    (ts.setTextRange(node, NOWHERE) as { flags: ts.NodeFlags }).flags |= ts.NodeFlags.Synthesized;
  };
  file.statements.forEach(detach);
  return file.statements;
}
