// Declarations take most of the time of a small program, which uses few of them. So it is first
// checked with only `console` of Node's types, and without the libraries that it does not mention.
// All that is left out only adds names, so a program that needs one has an error, and is checked again.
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
function seemsToUseNode(text: string): boolean {
  return /\b(process\.|require\b|Buffer\b|__dirname|setTimeout|performance\.|import\.meta)|["'](node:|fs["']|readline["'])/.test(
    text,
  );
}

/** Whether a name that does not resolve could go unreported in the file, and be `any`. */
function mayHideErrors(program: ts.Program, file: ts.SourceFile): boolean {
  const { fileName, text } = file;
  if (program.isSourceFileDefaultLibrary(file) || fileName.endsWith(".json")) return false;
  if (fileName.startsWith(`${RUNTIME}/`)) return false;
  return (
    file.isDeclarationFile ||
    !/\.[cm]?tsx?$/.test(fileName) ||
    /@ts-|declare\s+(global|module)/.test(text)
  );
}

/** Whether a light program surely means what it would with all declarations. */
export function isEnough(program: ts.Program): boolean {
  const files = program.getSourceFiles();
  const sources = files.filter((file) => !file.isDeclarationFile);
  const emptied = files.filter(({ text }) => text === EMPTY_LIBRARY);
  // Other libraries refer to these, and there a missing name is no error.
  const missing = LIBRARIES.filter(([name]) => emptied.some(({ fileName }) => name.test(fileName)));
  return (
    !files.some((file) => mayHideErrors(program, file)) &&
    !sources.some(
      ({ text }) => seemsToUseNode(text) || missing.some(([, words]) => words.test(text)),
    ) &&
    program.getGlobalDiagnostics().length === 0 &&
    sources.every((file) => program.getSemanticDiagnostics(file).length === 0)
  );
}
