// The steps that the bundlers' plugins share. A module with no marker is never changed.
import { resolve } from "node:path";
import type { SourceMap } from "magic-string";
import ts from "typescript";
import { rewriteText } from "../../5-rewrite/rewrite-text.js";
import { sourceMapOf } from "../../5-rewrite/source-map.js";
import { formatDiagnostics } from "../../diagnostics/diagnostic.js";
import type { Project } from "../../own-program/project.js";
import { typeDependencies } from "../type-dependencies.js";
import type { Workspace } from "./workspace.js";

export const TYPESCRIPT_ID = /\.[cm]?tsx?(\?.*)?$/;
const EXCLUDED_IDS = [/[\\/]node_modules[\\/]/, /^\0/, /[?&](raw|url)\b/];

/** A source file that has markers or macros, with its project. */
export interface FileWithMarkers {
  readonly project: Project;
  readonly file: ts.SourceFile;
}

/** Whether a bundler's module id is that of one of the user's TypeScript files. */
export function isUserTypeScript(id: string): boolean {
  return TYPESCRIPT_ID.test(id) && !EXCLUDED_IDS.some((pattern) => pattern.test(id));
}

export function pathOf(id: string): string {
  return resolve(id.replace(/\?.*$/, ""));
}

/** The module's source file and project, or `undefined` if it has nothing to expand or report. */
export function openIfHasMarkers(
  workspace: Workspace,
  id: string,
  text: string | undefined,
): FileWithMarkers | undefined {
  // A marker must be imported, so a text with no `import` needs no program.
  if (!isUserTypeScript(id) || text === undefined || !/\bimport\b/.test(text)) return undefined;
  const { project, file } = workspace.open(pathOf(id), text.replace(/^\ufeff/, ""));
  if (!file) return undefined;
  const { expansions, errors } = project.plan(file);
  return expansions.length + errors.length > 0 ? { project, file } : undefined;
}

export function watchTypeDependencies(
  { project, file }: FileWithMarkers,
  watch: (path: string) => void,
): void {
  for (const { fileName } of typeDependencies(ts, project.program, file)) watch(resolve(fileName));
}

/** Has the bundler watch the files that the expansions depend on, and throws the file's errors. */
export function watchAndValidate(
  { project, file }: FileWithMarkers,
  watch: (path: string) => void,
): void {
  // The files are watched before any error is thrown, since the fix may be made in one of them.
  watchTypeDependencies({ project, file }, watch);
  const errors = project.expansionErrors(file);
  if (errors.length > 0) throw new Error(formatDiagnostics(ts, errors));
  if (hasLostTypes(file)) {
    throw new Error(
      `${file.fileName} reached inputln with its types removed. Put inputln before the plugin that compiles TypeScript.`,
    );
  }
}

/** The module as TypeScript with its markers expanded, for the bundler's own TypeScript step. */
export function expandFile(
  opened: FileWithMarkers,
  watch: (path: string) => void,
): { code: string; map: SourceMap } {
  watchAndValidate(opened, watch);
  const plan = opened.project.plan(opened.file);
  const output = rewriteText(ts, plan);
  return { code: output.toString(), map: sourceMapOf(output, plan, resolve(opened.file.fileName)) };
}

function hasTypes(node: ts.Node): boolean {
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    (node.forEachChild(hasTypes) ?? false)
  );
}

/** Whether an earlier plugin has stripped the types, so that every marker would read a string. */
function hasLostTypes(file: ts.SourceFile): boolean {
  const original = ts.sys.readFile(file.fileName);
  if (original === undefined || original === file.text) return false;
  return (
    !hasTypes(file) &&
    hasTypes(ts.createSourceFile(file.fileName, original, ts.ScriptTarget.Latest))
  );
}
