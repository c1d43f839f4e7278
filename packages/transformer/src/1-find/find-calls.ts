import type ts from "typescript";
import { walk, type Compiler, type TypeScript } from "../compiler.js";
import { messages } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { asMacroCandidate, macroCandidateOf, type MacroCandidate } from "./macro-candidates.js";
import { markerOf } from "./marker-symbols.js";
import { MARKERS, type Marker } from "./markers.js";

export interface MarkerCall {
  readonly marker: Marker;
  readonly node: ts.CallExpression;
}

/** A reference to a function that may be a macro. */
export interface MacroReference {
  readonly candidate: MacroCandidate;
  readonly name: ts.Node;
  /** The call of the function, or `undefined` where the function is used as a value. */
  readonly node: ts.CallExpression | undefined;
}

/** What `findCalls` finds under a node. Each list is in source order. */
export interface FoundCalls {
  readonly calls: MarkerCall[];
  readonly macroReferences: MacroReference[];
  readonly definitions: MacroCandidate[];
  readonly diagnostics: Diagnostic[];
}

/** Records a reference to a marker as a call, or as an error if it is not a well-formed call. */
function addMarkerCall(
  ts: TypeScript,
  marker: Marker,
  name: ts.Node,
  { calls, diagnostics }: FoundCalls,
): void {
  const node = callWithCallee(ts, name);
  if (!node) {
    diagnostics.push({ ...messages.markerAsValue(marker), node: name });
    return;
  }
  const { usage, minArguments, maxArguments } = MARKERS[marker];
  const invalidNode =
    node.arguments.length < minArguments
      ? node
      : (node.arguments.find(ts.isSpreadElement) ?? node.arguments[maxArguments]);
  if (invalidNode) diagnostics.push({ ...messages.badArguments(marker, usage), node: invalidNode });
  else calls.push({ marker, node });
}

/**
 * Finds the calls of markers under `root`, and the definitions of and references to macro
 * candidates. Only identifiers and strings whose text is among the given names are resolved.
 */
export function findCalls(
  compiler: Compiler,
  root: ts.Node,
  initialNames: ReadonlySet<string>,
): FoundCalls {
  const { ts } = compiler;
  const found: FoundCalls = { calls: [], macroReferences: [], definitions: [], diagnostics: [] };
  if (initialNames.size === 0) return found;
  const names = new Set(initialNames);
  walk(root, (name) => {
    if (!(ts.isIdentifier(name) || ts.isStringLiteralLike(name))) {
      const definition = asMacroCandidate(ts, name);
      if (definition) found.definitions.push(definition);
      // In `const $list = function go<T>() {...}`, the body refers to the function as `go`.
      if (definition?.node.name) names.add(definition.node.name.text);
      return;
    }
    if (!names.has(name.text) || isDeclarationOrTypeUse(ts, name)) return;
    const symbol = valueSymbolAt(compiler, name);
    const marker = markerOf(compiler, symbol);
    const candidate = marker ? undefined : macroCandidateOf(compiler, symbol);
    if (marker) addMarkerCall(ts, marker, name, found);
    else if (candidate) {
      found.macroReferences.push({ candidate, name, node: callWithCallee(ts, name) });
    }
  });
  return found;
}

/** Whether the name is only declared, imported, exported or used in a type, and so needs no call. */
function isDeclarationOrTypeUse(ts: TypeScript, name: ts.Node): boolean {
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

/** The symbol of the value that a name reads, also in `{ $input }` as a literal or as a pattern. */
function valueSymbolAt(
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
function callWithCallee(ts: TypeScript, name: ts.Node): ts.CallExpression | undefined {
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
