// A TypeScript language service over one editable file in memory, with inputln's editor plugin.
import declarations from "content:declarations";
import {
  CONSOLE_TYPES,
  STANDALONE_FILE_OPTIONS,
  decorateLanguageService,
} from "inputln/in-browser";
import ts from "typescript";

export const MAIN_PATH = "/main.ts";

const files = new Map(
  Object.entries({ ...declarations, "/console.d.ts": CONSOLE_TYPES, [MAIN_PATH]: "" }),
);
let version = 0;

const baseService = ts.createLanguageService({
  getCompilationSettings: () => ({
    ...STANDALONE_FILE_OPTIONS,
    skipLibCheck: true,
    newLine: ts.NewLineKind.LineFeed,
  }),
  // The package's entry is a root file, so that completion offers its names before they are imported.
  getScriptFileNames: () => [MAIN_PATH, "/console.d.ts", "/node_modules/inputln/index.d.ts"],
  getScriptVersion: (path) => (path === MAIN_PATH ? String(version) : ""),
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
const service = decorateLanguageService(ts, baseService);

/** Makes `source` the text of the main file, and returns the one shared service. */
export function serviceFor(source: string): ts.LanguageService {
  if (files.get(MAIN_PATH) !== source) version++;
  files.set(MAIN_PATH, source);
  return service;
}
