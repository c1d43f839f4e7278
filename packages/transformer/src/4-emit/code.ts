// Generated code, as a concrete syntax tree. It stays a tree until the rewriter prints it, so the
// emitter decides from its structure. It is a type apart from `string`, so that text from a user's
// type can enter it only as an escaped literal.

export type Language = "ts" | "js";

/** What a node is. Only the syntax that some decision depends on has a kind of its own. */
export type Syntax =
  | { readonly kind: "fragment" }
  | { readonly kind: "identifier"; readonly name: string }
  | { readonly kind: "boolean" }
  | { readonly kind: "objectLiteral" }
  | { readonly kind: "call"; readonly callee: Code; readonly operands: readonly Code[] }
  | { readonly kind: "function"; readonly parameters: readonly Code[]; readonly body: Code }
  | { readonly kind: "cast"; readonly value: Code }
  /** A hole for one of the marker's own arguments, which stay the user's code. */
  | { readonly kind: "argument"; readonly index: number }
  /** Printed only as TypeScript. */
  | { readonly kind: "typeOnly" }
  | { readonly kind: "lineBreak" }
  /** Its line breaks are printed one level deeper. */
  | { readonly kind: "indented" };

/** A token's text, or a node. */
export type Child = string | Code;

export class Code {
  /** The columns that the first line takes as JavaScript, with no arguments in the holes. */
  readonly firstLineWidth: number = 0;
  readonly isMultiline: boolean = false;

  constructor(
    readonly syntax: Syntax,
    readonly children: readonly Child[] = [],
  ) {
    if (syntax.kind === "typeOnly") return;
    this.isMultiline = syntax.kind === "lineBreak";
    for (const child of children) {
      if (this.isMultiline) break;
      this.firstLineWidth += typeof child === "string" ? child.length : child.firstLineWidth;
      this.isMultiline = typeof child !== "string" && child.isMultiline;
    }
  }

  /** Prints the code as runs of text, and the indexes of the arguments between them. */
  flatten(language: Language): (string | number)[] {
    const printed: (string | number)[] = [];
    let text = "";
    const print = ({ syntax, children }: Code, indentation: string): void => {
      if (syntax.kind === "typeOnly" && language === "js") return;
      if (syntax.kind === "lineBreak") text += `\n${indentation}`;
      if (syntax.kind === "argument") {
        printed.push(text, syntax.index);
        text = "";
      }
      for (const child of children) {
        if (typeof child === "string") text += child;
        else print(child, syntax.kind === "indented" ? `${indentation}  ` : indentation);
      }
    };
    print(this, "");
    return [...printed, text];
  }

  render(language: Language, argumentText: (index: number) => string = () => ""): string {
    return this.flatten(language)
      .map((each) => (typeof each === "string" ? each : argumentText(each)))
      .join("");
  }
}
