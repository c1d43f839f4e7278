import ts from "typescript";

function tokensOf(node: ts.Node): ts.Node[] {
  return ts.isToken(node)
    ? [node]
    : node
        .getChildren()
        .filter((child) => !ts.isJSDoc(child))
        .flatMap(tokensOf);
}

/** Whether two tokens would read as one, or as others, with nothing between them. */
function wouldMerge(before: ts.Node | undefined, after: string): boolean {
  const joint = `${before?.getText().at(-1) ?? ""}${after.charAt(0)}`;
  return /^([\w$][\w$]|\+\+|--|\/.)$/.test(joint);
}

/** Whether the token starts the one statement of an `if` or a loop, which can share its line. */
function startsShortBody(token: ts.Node): boolean {
  const statement = ts.findAncestor(
    token,
    (node) =>
      ts.isIfStatement(node.parent) ||
      ts.isIterationStatement(node.parent, false) ||
      ts.isBlock(node.parent) ||
      ts.isSourceFile(node.parent),
  );
  return (
    statement?.pos === token.pos &&
    !ts.isBlock(statement.parent) &&
    !ts.isSourceFile(statement.parent)
  );
}

/**
 * The runtime's code less its comments and the spaces within its lines, since judges limit a
 * file's size. Its names, lines and indentation stay.
 */
export function tighten(code: string): string {
  const tokens = tokensOf(ts.createSourceFile("runtime.js", code, ts.ScriptTarget.Latest, true));
  const parts = tokens.map((token, i) => {
    const gap = code.slice(token.pos, token.getStart());
    const text = token.getText();
    if (!gap.includes("\n") || startsShortBody(token)) {
      return gap !== "" && wouldMerge(tokens[i - 1], text) ? ` ${text}` : text;
    }
    const margin = /\n( *)[^\n]*$/.exec(gap)?.[1] ?? "";
    return `\n${"\t".repeat(margin.length / 2)}${text}`;
  });
  return parts.join("");
}
