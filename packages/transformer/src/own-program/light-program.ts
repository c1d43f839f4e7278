// Declarations take most of the time of a small program, which uses few of them. So it is first
// checked with only `console` of Node's types, and without the libraries that it does not mention.
// All that is left out only adds names, so a program that needs one has an error, and is checked again.
// So is one that could tell that a name is missing.
import ts from "typescript";
import { CONSOLE_TYPES } from "./lone-file.js";
import { RUNTIME_DIRECTORY } from "./options.js";

const RUNTIME = RUNTIME_DIRECTORY.replaceAll("\\", "/");

/** No such file is on disk. */
export const CONSOLE_PATH = `${RUNTIME}/node_modules/console.d.ts`;

const EMPTY_LIBRARY = '/// <reference no-default-lib="true"/>';

/** Each large library that can be left out, and the words of a program that is likely to need it. */
const LIBRARIES = [
  [/\/lib\.\w+\.intl\.d\.ts$/, /Intl|ocale/],
  [/\/lib\.es2023\.array\.d\.ts$/, /findLast|toReversed|toSorted|toSpliced|\.with\b/],
  [/\/lib\.\w+\.float16\.d\.ts$/, /loat16|f16/],
  [/\/lib\.es2015\.(reflect|proxy)\.d\.ts$/, /Reflect|Proxy/],
] as const;

/** The file system as the first check of a program with these roots sees it. */
export function lightSystem(system: ts.System, roots: readonly string[]): ts.System {
  const text = roots.map((root) => system.readFile(root)).join("\n");
  const unused = LIBRARIES.filter(([, words]) => !words.test(text));
  return {
    ...system,
    readFile(path): string | undefined {
      if (path === CONSOLE_PATH) return CONSOLE_TYPES;
      return unused.some(([name]) => name.test(path)) ? EMPTY_LIBRARY : system.readFile(path);
    },
  };
}

/** Only spares a first check that would fail. */
export function seemsToUseNode(text: string): boolean {
  return /\b(process\.|require\b|Buffer\b|__dirname|setTimeout|performance\.|import\.meta)|["'](node:|fs["']|readline["'])/.test(
    text,
  );
}

/** Whether the file declares what the language or Node has built in. */
type IsLibrary = (file: ts.SourceFile) => boolean;

/** Whether a name that does not resolve could go unreported in the file, and be `any`. */
function mayHideErrors(file: ts.SourceFile, isLibrary: IsLibrary): boolean {
  const { fileName, text } = file;
  if (isLibrary(file) || fileName.endsWith(".json")) return false;
  if (fileName.startsWith(`${RUNTIME}/`)) return false;
  return (
    file.isDeclarationFile ||
    !/\.[cm]?tsx?$/.test(fileName) ||
    /@ts-|declare\s+(global|module)/.test(text)
  );
}

/** Whether the node could ask which members a built-in has, and not just use one. */
function mayListMembers(program: ts.Program, node: ts.Node, isLibrary: IsLibrary): boolean {
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword;
  if (ts.isConditionalTypeNode(node) || ts.isTypeQueryNode(node)) return true;
  if (node.kind === ts.SyntaxKind.InKeyword) return true;
  if (!ts.isIdentifier(node)) return false;
  const { parent, text } = node;
  if (text === "globalThis" || text === "Console") return true;
  if (text === "console") return !ts.isPropertyAccessExpression(parent);
  if (!ts.isTypeReferenceNode(parent) && !ts.isExpressionWithTypeArguments(parent)) return false;
  // Such as `Omit`, or an interface that a class implements.
  const declaration = program.getTypeChecker().getSymbolAtLocation(node)?.declarations?.[0];
  return (
    declaration !== undefined &&
    isLibrary(declaration.getSourceFile()) &&
    ((ts.isTypeAliasDeclaration(declaration) && text !== "Record") ||
      ts.isExpressionWithTypeArguments(parent))
  );
}

function mayNoticeGaps(program: ts.Program, file: ts.SourceFile, isLibrary: IsLibrary): boolean {
  const visit = (node: ts.Node): boolean | undefined =>
    mayListMembers(program, node, isLibrary) || node.forEachChild(visit);
  return visit(file) ?? false;
}

/** Whether nothing in the sources could tell that some libraries are left out. */
export function missesNothing(program: ts.Program, isLibrary: IsLibrary): boolean {
  const files = program.getSourceFiles();
  const sources = files.filter((file) => !file.isDeclarationFile);
  return (
    !files.some((file) => mayHideErrors(file, isLibrary)) &&
    program.getGlobalDiagnostics().length === 0 &&
    !sources.some((file) => mayNoticeGaps(program, file, isLibrary)) &&
    sources.every((file) => program.getSemanticDiagnostics(file).length === 0)
  );
}

/** Whether a light program surely means what it would with all declarations. */
export function isEnough(program: ts.Program): boolean {
  const files = program.getSourceFiles();
  const emptied = files.filter(({ text }) => text === EMPTY_LIBRARY);
  // Other libraries refer to these, and there a missing name is no error.
  const missing = LIBRARIES.filter(([name]) => emptied.some(({ fileName }) => name.test(fileName)));
  const needsMore = ({ isDeclarationFile, text }: ts.SourceFile): boolean =>
    !isDeclarationFile && (seemsToUseNode(text) || missing.some(([, words]) => words.test(text)));
  return (
    !files.some(needsMore) &&
    missesNothing(program, (file) => program.isSourceFileDefaultLibrary(file))
  );
}
