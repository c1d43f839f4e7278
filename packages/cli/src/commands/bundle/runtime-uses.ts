// Which names of the runtime a program uses, so that the rest can be left out.
import ts from "typescript";
import { isMarkerName } from "#transformer";
import {
  isVariableReference,
  nodesOf,
  parseJavaScript,
  moduleRequestsIn,
} from "../../shared/compile/syntax-queries.js";

export interface RuntimeUse {
  readonly entry: "index" | "primitives" | "formats";
  /**
   * The chain of properties, as in `["p", "int"]`. It ends early where a value is passed on whole.
   */
  readonly properties: readonly string[];
}

const ENTRIES = new Map<string | undefined, RuntimeUse["entry"]>([
  ["inputln", "index"],
  ["inputln/primitives", "primitives"],
  ["inputln/formats", "formats"],
]);

/** The helpers with which the compiler and esbuild make a namespace of a module. */
const INTEROP = /^(\w+\.)?(__importStar|__toESM)$/;

/** The variable or pattern that takes the node's value. */
function receiverOf(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return parent.name;
  const isAssigned =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned && ts.isIdentifier(parent.left) ? parent.left : undefined;
}

function propertiesAfter(
  { parent }: ts.Node,
  properties: readonly string[] = [],
): readonly string[] {
  const continues = properties.length === 0 || properties.join() === "p";
  return continues && ts.isPropertyAccessExpression(parent)
    ? propertiesAfter(parent, [...properties, parent.name.text])
    : properties;
}

function keyOf({ propertyName, name }: ts.BindingElement): string {
  const key = propertyName ?? name;
  return "text" in key ? key.text : "";
}

/** The chains of properties that are used of the module which a call of `require` returns. */
function propertiesUsed(call: ts.Node, nodes: readonly ts.Node[]): (readonly string[])[] {
  const { parent } = call;
  if (ts.isExpressionStatement(parent)) return [];
  if (ts.isCallExpression(parent) && INTEROP.test(parent.expression.getText())) {
    return propertiesUsed(parent, nodes);
  }
  const receiver = receiverOf(call);
  if (receiver && ts.isObjectBindingPattern(receiver)) {
    return receiver.elements.map((element) =>
      element.dotDotDotToken || !keyOf(element) ? [] : [keyOf(element)],
    );
  }
  if (!receiver || !ts.isIdentifier(receiver)) return [propertiesAfter(call)];
  const isReference = (node: ts.Node): boolean =>
    ts.isIdentifier(node) &&
    node.text === receiver.text &&
    node !== receiver &&
    isVariableReference(node);
  return nodes.filter(isReference).map((reference) => propertiesAfter(reference));
}

export function runtimeUses(code: string): RuntimeUse[] {
  const file = parseJavaScript(code);
  const nodes = nodesOf(file);
  return moduleRequestsIn(file).flatMap(({ node, specifier }) => {
    const entry = ENTRIES.get(specifier);
    return entry ? propertiesUsed(node, nodes).map((properties) => ({ entry, properties })) : [];
  });
}

/** The name that a node calls or destructures. An import is called as `(0, a.name)()`. */
function nameTakenBy(node: ts.Node): string | undefined {
  if (ts.isBindingElement(node)) return keyOf(node);
  return ts.isCallExpression(node)
    ? /\.(\$\w+)\)?$/.exec(node.expression.getText())?.[1]
    : undefined;
}

/** The first marker that emitted code still calls, which nothing can expand any more. */
export function findUnexpandedMarker(code: string): string | undefined {
  const uses = runtimeUses(code).filter(({ entry }) => entry === "index");
  const isOfRuntime = (name: string): boolean =>
    uses.some(({ properties: [first = name] }) => first === name);
  return nodesOf(parseJavaScript(code))
    .map(nameTakenBy)
    .find((name) => name !== undefined && isMarkerName(name) && isOfRuntime(name));
}

/** Encodings that Node's own decoders get right. */
const NEEDS_NO_CODE_PAGE = /^(utf|latin|iso-?8859|windows-125|shift|euc-jp|koi8)/i;

/** Whether the code may hand `configure` an encoding for which the runtime has a table of its own. */
export function mayNameCodePage(code: string): boolean {
  if (!code.includes("encoding")) return false;
  const isKey = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && /\bencoding\b/.test(node.text);
  const isHarmless = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAssignment(parent) &&
    ts.isStringLiteralLike(parent.initializer) &&
    NEEDS_NO_CODE_PAGE.test(parent.initializer.text);
  return !nodesOf(parseJavaScript(code)).filter(isKey).every(isHarmless);
}
