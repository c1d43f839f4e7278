import type ts from "typescript";
import { walk, type Compiler, type TypeScript } from "../compiler.js";
import { faults } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import { markerOf, MARKERS, type Marker } from "./markers.js";

export interface MarkerCall {
  readonly marker: Marker;
  readonly node: ts.CallExpression;
}

/** The calls of markers in a file, in order. Any other use of a marker is a problem. */
export function findCalls(
  compiler: Compiler,
  file: ts.SourceFile,
  names: ReadonlySet<string>,
  problems: Problem[],
): MarkerCall[] {
  const { ts } = compiler;
  const calls: MarkerCall[] = [];
  walk(file, (name) => {
    if (!(ts.isIdentifier(name) || ts.isStringLiteralLike(name)) || !names.has(name.text)) return;
    const marker = isOnlyNamed(ts, name) ? undefined : markerOf(compiler, symbolAt(compiler, name));
    if (!marker) return;
    const node = callOf(ts, name);
    if (!node) {
      problems.push({ ...faults.markerAsValue(marker), node: name });
      return;
    }
    const { usage, least, most } = MARKERS[marker];
    const wrong =
      node.arguments.length < least
        ? node
        : (node.arguments.find(ts.isSpreadElement) ?? node.arguments[most]);
    if (wrong) problems.push({ ...faults.badArguments(marker, usage), node: wrong });
    else calls.push({ marker, node });
  });
  return calls;
}

/** Importing, re-exporting and `typeof` in a type pass a marker on without using it. */
function isOnlyNamed(ts: TypeScript, name: ts.Node): boolean {
  const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  const { parent } = isMember ? name.parent : name;
  return (
    ts.isImportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isQualifiedName(parent) ||
    (ts.isTypeNode(parent) && !ts.isExpressionWithTypeArguments(parent))
  );
}

function symbolAt(
  { ts, checker }: Compiler,
  name: ts.Identifier | ts.StringLiteralLike,
): ts.Symbol | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) {
    return checker.getShorthandAssignmentValueSymbol(parent);
  }
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name) {
    return checker.getTypeAtLocation(parent.parent).getProperty(name.text);
  }
  return checker.getSymbolAtLocation(name);
}

/** The call that has `name` as its callee, as in `io.$input()` or `$input!()`. */
function callOf(ts: TypeScript, name: ts.Node): ts.CallExpression | undefined {
  const { parent } = name;
  const isMember =
    (ts.isPropertyAccessExpression(parent) && parent.name === name) ||
    (ts.isElementAccessExpression(parent) && parent.argumentExpression === name);
  let callee = isMember ? parent : name;
  while (ts.isNonNullExpression(callee.parent) || ts.isParenthesizedExpression(callee.parent)) {
    callee = callee.parent;
  }
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? callee.parent
    : undefined;
}
