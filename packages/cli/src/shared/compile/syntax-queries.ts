// Questions about a file's syntax, mostly about what it needs from its module loader.
import ts from "typescript";
import { moduleSpecifierOf, walk } from "#transformer";
import { HOST_VARIABLE } from "../modules/module.js";

export interface ModuleRequest {
  readonly node: ts.Node;
  /** `undefined` if it is computed. */
  readonly specifier: string | undefined;
  readonly isDynamic: boolean;
}

const WRAPPER_NAMES = ["exports", "require", "module", "__filename", "__dirname", HOST_VARIABLE];

/**
 * `bundle` queries each module several times. The cache is bounded, so that a watch does not keep
 * every version.
 */
const parseCache = new Map<string, ts.SourceFile>();
const MAX_CACHED_FILES = 200;

export function parseJavaScript(code: string): ts.SourceFile {
  if (parseCache.size > MAX_CACHED_FILES) parseCache.clear();
  const file =
    parseCache.get(code) ?? ts.createSourceFile("emitted.js", code, ts.ScriptTarget.Latest, true);
  parseCache.set(code, file);
  return file;
}

export function nodesOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  walk(root, (node) => nodes.push(node));
  return nodes;
}

/** The modules that a file asks for, in source or in emitted code. */
export function moduleRequestsIn(file: ts.SourceFile): ModuleRequest[] {
  return nodesOf(file).flatMap((node): ModuleRequest[] => {
    const imported = ts.isImportTypeNode(node) ? undefined : moduleSpecifierOf(ts, node);
    if (imported) return [{ node, specifier: imported.text, isDynamic: false }];
    if (!ts.isCallExpression(node)) return [];
    const callee = node.expression.getText().replace(`${HOST_VARIABLE}.`, "");
    const [argument] = node.arguments;
    // `__require` is the compiler's own, for `import x = require()` in an ES module.
    if (!argument || !["require", "__require", "import"].includes(callee)) return [];
    const specifier = ts.isStringLiteralLike(argument) ? argument.text : undefined;
    return [{ node, specifier, isDynamic: callee === "import" }];
  });
}

export function isInFunction(node: ts.Node): boolean {
  return ts.findAncestor(node.parent, ts.isFunctionLike) !== undefined;
}

/** Ask this of the source and not of emitted CommonJS, where `await (x)` would parse as a call. */
export function awaitsAtTopLevel(file: ts.SourceFile): boolean {
  const awaits = (node: ts.Node): boolean =>
    ts.isAwaitExpression(node) ||
    (ts.isForOfStatement(node) && node.awaitModifier !== undefined) ||
    (ts.isVariableDeclarationList(node) && node.getText().startsWith("await"));
  return (
    file.text.includes("await") && nodesOf(file).some((node) => awaits(node) && !isInFunction(node))
  );
}

/** Whether the top level of the file declares the name, as a value. */
export function declaresAtTopLevel(file: ts.SourceFile, name: string): boolean {
  const binds = (node: ts.Node): boolean => {
    if (ts.isIdentifier(node)) {
      return node.text === name && (node.parent as ts.NamedDeclaration).name === node;
    }
    if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
      return node.name?.text === name;
    }
    if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) return binds(node.name);
    return node.forEachChild(binds) ?? false;
  };
  const isDeclaration = (node: ts.Node): boolean =>
    [
      ts.isVariableStatement,
      ts.isFunctionDeclaration,
      ts.isClassDeclaration,
      ts.isImportDeclaration,
    ].some((test) => test(node)) &&
    !ts
      .getModifiers(node as ts.HasModifiers)
      ?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  return file.statements.filter(isDeclaration).some(binds);
}

/** Whether anything in the file, in any scope, is declared by that name. */
export function declaresAnywhere(file: ts.SourceFile, name: string): boolean {
  const isDeclared = (node: ts.Node): boolean =>
    ts.isIdentifier(node) &&
    node.text === name &&
    !isVariableReference(node) &&
    !ts.isPropertyAccessExpression(node.parent);
  return file.text.includes(name) && nodesOf(file).some(isDeclared);
}

/** Whether the identifier refers to a variable, and does not declare one or name a property. */
export function isVariableReference(name: ts.Identifier): boolean {
  const { parent } = name;
  return (parent as ts.NamedDeclaration).name !== name || ts.isShorthandPropertyAssignment(parent);
}

/** The parameters of a CommonJS module's wrapper function that the file uses and does not declare. */
export function wrapperNamesIn(file: ts.SourceFile): string[] {
  const used = new Set(
    nodesOf(file)
      .filter(ts.isIdentifier)
      .filter(isVariableReference)
      .map(({ text }) => text),
  );
  return WRAPPER_NAMES.filter((name) => used.has(name) && !declaresAtTopLevel(file, name));
}

/** The specifiers that a source itself gives to `require`. */
export function requiredSpecifiersIn(file: ts.SourceFile): Set<string | undefined> {
  const required = moduleRequestsIn(file).filter(
    ({ node, isDynamic }) =>
      !isDynamic && (ts.isCallExpression(node) || ts.isImportEqualsDeclaration(node)),
  );
  return new Set(required.map(({ specifier }) => specifier));
}

/** Whether the file has `owner.name`. */
export function hasPropertyAccess(file: ts.SourceFile, owner: string, name: string): boolean {
  return nodesOf(file).some(
    (node) =>
      ts.isPropertyAccessExpression(node) &&
      node.name.text === name &&
      node.expression.getText() === owner,
  );
}

/**
 * Whether an ES module needs the import hooks: it awaits, calls `import()`, or asks `import.meta`
 * for more than its path.
 */
export function needsHooks(file: ts.SourceFile): boolean {
  const isOtherImportMeta = ({ kind, parent }: ts.Node): boolean =>
    kind === ts.SyntaxKind.MetaProperty &&
    !(
      ts.isPropertyAccessExpression(parent) &&
      ["url", "filename", "dirname"].includes(parent.name.text)
    );
  return (
    awaitsAtTopLevel(file) ||
    nodesOf(file).some(isOtherImportMeta) ||
    moduleRequestsIn(file).some(({ isDynamic }) => isDynamic)
  );
}

export function isStrict(code: string): boolean {
  const file = parseJavaScript(code);
  const [first] = file.statements;
  return (
    ts.isExternalModule(file) ||
    (first !== undefined && /^["']use strict["']/.test(first.getText()))
  );
}
