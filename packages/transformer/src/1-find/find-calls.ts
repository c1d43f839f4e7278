import type ts from "typescript";
import { walk, type Compiler, type TypeScript } from "../compiler.js";
import { faults } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import { asCandidate, candidateOf, type Candidate } from "./macros.js";
import { markerOf } from "./marker-symbols.js";
import { MARKERS, type Marker } from "./markers.js";

export interface MarkerCall {
  readonly marker: Marker;
  readonly node: ts.CallExpression;
}

/** A place that names a function which may be a macro. */
export interface Mention {
  readonly candidate: Candidate;
  readonly name: ts.Node;
  /** `undefined` where it is used as a value. */
  readonly node: ts.CallExpression | undefined;
}

export interface Found {
  readonly calls: MarkerCall[];
  readonly mentions: Mention[];
  readonly definitions: Candidate[];
  readonly problems: Problem[];
}

function addMarker(
  ts: TypeScript,
  marker: Marker,
  name: ts.Node,
  { calls, problems }: Found,
): void {
  const node = callOf(ts, name);
  if (!node) {
    problems.push({ ...faults.markerAsValue(marker), node: name });
    return;
  }
  const { usage, minArguments, maxArguments } = MARKERS[marker];
  const wrong =
    node.arguments.length < minArguments
      ? node
      : (node.arguments.find(ts.isSpreadElement) ?? node.arguments[maxArguments]);
  if (wrong) problems.push({ ...faults.badArguments(marker, usage), node: wrong });
  else calls.push({ marker, node });
}

/** The markers and the possible macros under a node, in order. A marker that is not called is a problem. */
export function findCalls(compiler: Compiler, root: ts.Node, given: ReadonlySet<string>): Found {
  const { ts } = compiler;
  const found: Found = { calls: [], mentions: [], definitions: [], problems: [] };
  if (given.size === 0) return found;
  const names = new Set(given);
  walk(root, (name) => {
    if (!(ts.isIdentifier(name) || ts.isStringLiteralLike(name))) {
      const definition = asCandidate(ts, name);
      if (definition) found.definitions.push(definition);
      // In `const $list = function go<T>() {...}`, the body knows it as `go`.
      if (definition?.node.name) names.add(definition.node.name.text);
      return;
    }
    if (!names.has(name.text) || isOnlyNamed(ts, name)) return;
    const symbol = symbolAt(compiler, name);
    const marker = markerOf(compiler, symbol);
    const candidate = marker ? undefined : candidateOf(compiler, symbol);
    if (marker) addMarker(ts, marker, name, found);
    else if (candidate) found.mentions.push({ candidate, name, node: callOf(ts, name) });
  });
  return found;
}

/** Declaring, importing, re-exporting and `typeof` in a type pass a marker on without using it. */
function isOnlyNamed(ts: TypeScript, name: ts.Node): boolean {
  const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  const { parent } = isMember ? name.parent : name;
  return (
    ((ts.isFunctionDeclaration(parent) ||
      ts.isFunctionExpression(parent) ||
      ts.isVariableDeclaration(parent)) &&
      parent.name === name) ||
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
