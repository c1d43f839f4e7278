// Finds the APIs that a program uses and a judge's Node lacks, by where the checker says each is
// declared.
import ts from "typescript";
import { nodesOf } from "../../shared/compile/syntax-queries.js";
import { errorAt } from "../../shared/compile/diagnostics.js";
import type { ProjectFile } from "../../shared/compile/projects.js";
import type { JudgeLibrary } from "./judges.js";

const UNSUPPORTED_API_CODE = 20201;

function libOf(declaration: ts.Node): string | undefined {
  return /\/lib\.([\w.]+)\.d\.ts$/.exec(declaration.getSourceFile().fileName)?.[1];
}

function isFromNodeTypes(declaration: ts.Node): boolean {
  return /\/(@types\/node|inputln-node-types)\//.test(declaration.getSourceFile().fileName);
}

function sinceTagOf(declaration: ts.Node): string {
  const since = ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === "since");
  return ts.getTextOfJSDocComment(since?.comment) ?? "";
}

/** Node's types name each release line that gained an API, as in `@since v17.0.0, v16.14.0`. */
function isTooNew(text: string, [major, minor]: JudgeLibrary["node"]): boolean {
  const versions = Array.from(
    text.matchAll(/(\d+)\.(\d+)\.\d+/g),
    (match) => [Number(match[1]), Number(match[2])] as const,
  );
  const inSameMajor = versions.find(([first]) => first === major);
  return inSameMajor ? inSameMajor[1] > minor : versions.some(([first]) => first > major);
}

function isGlobal(declaration: ts.Node): boolean {
  const owner = ts.findAncestor(declaration.parent, ts.isModuleDeclaration);
  return !owner || owner.name.text === "global";
}

function isMissing({ name, declarations = [] }: ts.Symbol, library: JudgeLibrary): boolean {
  const builtIn = declarations.filter((each) => libOf(each) !== undefined || isFromNodeTypes(each));
  if (builtIn.length === 0) return false;
  if (library.missingNames.includes(name) && builtIn.some(isGlobal)) return true;
  // Node's types repeat some of the language's newer APIs, for projects with an older `lib`.
  const inLanguageLibs = builtIn.filter((each) => libOf(each)?.startsWith("es"));
  const inNodeTypes = builtIn.filter(isFromNodeTypes);
  if (inLanguageLibs.length === 0 && inNodeTypes.length > 0) {
    // Only the first overload has the tag.
    return isTooNew(inNodeTypes.map(sinceTagOf).find(Boolean) ?? "", library.node);
  }
  return (inLanguageLibs.length > 0 ? inLanguageLibs : builtIn).every((each) =>
    library.missingLibs.test(libOf(each) ?? ""),
  );
}

function symbolUsedAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const { parent } = node;
  const isKey = ts.isStringLiteralLike(node) && ts.isElementAccessExpression(parent);
  if (
    (!ts.isIdentifier(node) && !isKey) ||
    ts.isImportSpecifier(parent) ||
    ts.findAncestor(parent, isType)
  ) {
    return undefined;
  }
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
    return checker.getTypeAtLocation(parent.parent).getProperty(node.getText());
  }
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function isType(node: ts.Node): boolean {
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isInterfaceDeclaration(node)
  );
}

function isAssigned({ parent: access }: ts.Node): boolean {
  const { parent } = access;
  return (
    ts.isPropertyAccessExpression(access) &&
    ts.isBinaryExpression(parent) &&
    parent.left === access &&
    /^(\?\?|\|\|)?=$/.test(parent.operatorToken.getText())
  );
}

export function findUnsupportedApis(
  sources: readonly ProjectFile[],
  library: JudgeLibrary,
): ts.Diagnostic[] {
  const uses = sources.flatMap(({ project, file }) =>
    nodesOf(file).flatMap((node) => {
      if (ts.isRegularExpressionLiteral(node)) {
        const flag = [...node.text.replace(/.*\//s, "")].find((each) =>
          library.missingRegExpFlags.includes(each),
        );
        return flag ? [{ node, name: `the flag ${flag}` }] : [];
      }
      const symbol =
        node === file ? undefined : symbolUsedAt(project.program.getTypeChecker(), node);
      return symbol && isMissing(symbol, library) ? [{ node, name: `"${symbol.name}"` }] : [];
    }),
  );
  // An API that the program assigns to is one that it polyfills.
  const polyfilled = new Set(uses.filter(({ node }) => isAssigned(node)).map(({ name }) => name));
  return uses
    .filter(({ name }) => !polyfilled.has(name))
    .map(({ node, name }) =>
      errorAt(node, UNSUPPORTED_API_CODE, `${library.name} lacks ${name}. Write this without it.`),
    );
}
