import { Code } from "./code.js";

// What the emitter asks of code that it has built.

function nodesIn({ children }: Code): Code[] {
  return children.filter((child) => child instanceof Code);
}

export function isNamed({ syntax }: Code, name: string): boolean {
  return syntax.kind === "identifier" && syntax.name === name;
}

/** Whether the expression can be used again with no variable to hold it. */
export function isAtom({ syntax }: Code): boolean {
  return syntax.kind === "identifier" || syntax.kind === "boolean";
}

/** Whether the identifier occurs anywhere in the code, its types included. */
export function mentions(node: Code, name: string): boolean {
  return isNamed(node, name) || nodesIn(node).some((child) => mentions(child, name));
}

/** As the body of an arrow function, such an expression would be taken for a block. */
export function startsWithObjectLiteral(node: Code): boolean {
  if (node.syntax.kind === "objectLiteral") return true;
  const first = node.children.find((child) =>
    typeof child === "string" ? child !== "" : child.syntax.kind !== "typeOnly",
  );
  return first instanceof Code && startsWithObjectLiteral(first);
}

export interface ArgumentUse {
  readonly index: number;
  /** The use is inside a function, and so is evaluated late, or more than once. */
  readonly isDeferred: boolean;
}

/** Each hole for an argument of the marker, in order. */
export function argumentUses(node: Code, isDeferred = false): ArgumentUse[] {
  const { syntax } = node;
  if (syntax.kind === "argument") return [{ index: syntax.index, isDeferred }];
  const defers = isDeferred || syntax.kind === "function";
  return nodesIn(node).flatMap((child) => argumentUses(child, defers));
}

/** A copy for printing, with a name in each argument's hole. */
export function withArgumentNames(node: Code, names: readonly string[]): Code {
  const { syntax, children } = node;
  const name = syntax.kind === "argument" ? names[syntax.index] : undefined;
  if (name !== undefined) return new Code({ kind: "identifier", name }, [name]);
  const copies = children.map((child) =>
    typeof child === "string" ? child : withArgumentNames(child, names),
  );
  return new Code(syntax, copies);
}

/**
 * The callee, if the expression only calls it with the first `count` arguments of the marker, in
 * order. A function that did only that could be the callee itself: an eta reduction.
 */
export function forwardedTo({ syntax }: Code, count = 0): Code | undefined {
  if (syntax.kind === "cast") return forwardedTo(syntax.value, count);
  if (syntax.kind !== "call" || syntax.operands.length !== count) return undefined;
  const areInOrder = syntax.operands.every(
    (operand, i) => operand.syntax.kind === "argument" && operand.syntax.index === i,
  );
  return areInOrder ? syntax.callee : undefined;
}
