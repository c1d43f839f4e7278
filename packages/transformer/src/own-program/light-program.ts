// Parsing declaration files takes most of the compile time of a small program, which uses few of
// them. So a *light program* is tried first, with only `console` of Node's types, and without the
// large libraries that the source does not mention. What is left out only adds names, so a program
// that needs any of it has an error, and is created again in full. So is a program whose types
// could change without an error when a name is missing.
import ts from "typescript";
import { CONSOLE_TYPES } from "./standalone-file.js";
import { RUNTIME_DIRECTORY } from "./options.js";

const RUNTIME_PATH = RUNTIME_DIRECTORY.replaceAll("\\", "/");

/** The path of a virtual file that declares `console`. */
export const CONSOLE_PATH = `${RUNTIME_PATH}/node_modules/console.d.ts`;

const EMPTY_LIBRARY = '/// <reference no-default-lib="true"/>';

/** Each large library that can be left out, with the words that suggest that a program needs it. */
const OPTIONAL_LIBRARIES = [
  [/\/lib\.\w+\.intl\.d\.ts$/, /Intl|ocale/],
  [/\/lib\.es2023\.array\.d\.ts$/, /findLast|toReversed|toSorted|toSpliced|\.with\b/],
  [/\/lib\.\w+\.float16\.d\.ts$/, /loat16|f16/],
  [/\/lib\.es2015\.(reflect|proxy)\.d\.ts$/, /Reflect|Proxy/],
] as const;

/** The file system for a light program. The libraries that the roots do not mention are empty. */
export function createLightSystem(system: ts.System, roots: readonly string[]): ts.System {
  const text = roots.map((root) => system.readFile(root)).join("\n");
  const unused = OPTIONAL_LIBRARIES.filter(([, words]) => !words.test(text));
  return {
    ...system,
    readFile(path): string | undefined {
      if (path === CONSOLE_PATH) return CONSOLE_TYPES;
      return unused.some(([name]) => name.test(path)) ? EMPTY_LIBRARY : system.readFile(path);
    },
  };
}

/** Whether the text seems to use Node's API. A wrong guess costs only time. */
export function seemsToUseNode(text: string): boolean {
  return /\b(process\.|require\b|Buffer\b|__dirname|setTimeout|performance\.|import\.meta)|["'](node:|fs["']|readline["'])/.test(
    text,
  );
}

/** Tests whether a file declares built-ins of the language or of Node. */
type IsLibrary = (file: ts.SourceFile) => boolean;

/** Whether an unresolved name in the file could go unreported, and silently have the type `any`. */
function mayHideErrors(file: ts.SourceFile, isLibrary: IsLibrary): boolean {
  const { fileName, text } = file;
  if (isLibrary(file) || fileName.endsWith(".json")) return false;
  if (fileName.startsWith(`${RUNTIME_PATH}/`)) return false;
  return (
    file.isDeclarationFile ||
    !/\.[cm]?tsx?$/.test(fileName) ||
    /@ts-|declare\s+(global|module)/.test(text)
  );
}

/** Whether the node could depend on the full set of a built-in's members, as `keyof` does. */
function mayListMembers(program: ts.Program, node: ts.Node, isLibrary: IsLibrary): boolean {
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword;
  if (ts.isConditionalTypeNode(node) || ts.isTypeQueryNode(node)) return true;
  if (node.kind === ts.SyntaxKind.InKeyword) return true;
  if (!ts.isIdentifier(node)) return false;
  const { parent, text } = node;
  if (text === "globalThis" || text === "Console") return true;
  if (text === "console") return !ts.isPropertyAccessExpression(parent);
  if (!ts.isTypeReferenceNode(parent) && !ts.isExpressionWithTypeArguments(parent)) return false;
  // A library's alias such as `Omit` may list members, and so does a heritage clause.
  const declaration = program.getTypeChecker().getSymbolAtLocation(node)?.declarations?.[0];
  return (
    declaration !== undefined &&
    isLibrary(declaration.getSourceFile()) &&
    ((ts.isTypeAliasDeclaration(declaration) && text !== "Record") ||
      ts.isExpressionWithTypeArguments(parent))
  );
}

function mayNoticeOmissions(
  program: ts.Program,
  file: ts.SourceFile,
  isLibrary: IsLibrary,
): boolean {
  const visit = (node: ts.Node): boolean | undefined =>
    mayListMembers(program, node, isLibrary) || node.forEachChild(visit);
  return visit(file) ?? false;
}

/** Whether the program has no errors, and no source that could tell that declarations are missing. */
export function isUnaffectedByOmissions(program: ts.Program, isLibrary: IsLibrary): boolean {
  const files = program.getSourceFiles();
  const sources = files.filter((file) => !file.isDeclarationFile);
  return (
    !files.some((file) => mayHideErrors(file, isLibrary)) &&
    program.getGlobalDiagnostics().length === 0 &&
    !sources.some((file) => mayNoticeOmissions(program, file, isLibrary)) &&
    sources.every((file) => program.getSemanticDiagnostics(file).length === 0)
  );
}

/** Whether a light program surely has the same types as it would with all the declarations. */
export function isLightProgramSufficient(program: ts.Program): boolean {
  const files = program.getSourceFiles();
  const emptied = files.filter(({ text }) => text === EMPTY_LIBRARY);
  // Other libraries refer to the emptied ones, and an unresolved name there is not reported. So the
  // words are looked for again, in every source file and not only the roots.
  const missing = OPTIONAL_LIBRARIES.filter(([name]) =>
    emptied.some(({ fileName }) => name.test(fileName)),
  );
  const needsMore = ({ isDeclarationFile, text }: ts.SourceFile): boolean =>
    !isDeclarationFile && (seemsToUseNode(text) || missing.some(([, words]) => words.test(text)));
  return (
    !files.some(needsMore) &&
    isUnaffectedByOmissions(program, (file) => program.isSourceFileDefaultLibrary(file))
  );
}
