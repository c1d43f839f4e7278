// A language service with one file, and the editor's plugin.
import declarations from "content:declarations";
import {
  CONSOLE_TYPES,
  STANDALONE_FILE_OPTIONS,
  decorateLanguageService,
} from "inputln/in-browser";
import ts from "typescript";

export const MAIN = "/main.ts";

const files = new Map(
  Object.entries({ ...declarations, "/console.d.ts": CONSOLE_TYPES, [MAIN]: "" }),
);
let version = 0;

const plain = ts.createLanguageService({
  getCompilationSettings: () => ({
    ...STANDALONE_FILE_OPTIONS,
    skipLibCheck: true,
    newLine: ts.NewLineKind.LineFeed,
  }),
  // With the entry among them, its names are offered before they are imported.
  getScriptFileNames: () => [MAIN, "/console.d.ts", "/node_modules/inputln/index.d.ts"],
  getScriptVersion: (path) => (path === MAIN ? String(version) : ""),
  getScriptSnapshot: (path) =>
    files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path) ?? "") : undefined,
  getProjectVersion: () => String(version),
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => "/lib/lib.esnext.d.ts",
  getNewLine: () => "\n",
  useCaseSensitiveFileNames: () => true,
  readFile: (path) => files.get(path),
  fileExists: (path) => files.has(path),
});
const service = decorateLanguageService(ts, plain);

export function serviceFor(source: string): ts.LanguageService {
  if (files.get(MAIN) !== source) version++;
  files.set(MAIN, source);
  return service;
}
