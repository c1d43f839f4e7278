// What the bundlers' plugins share. A file with no marker is never touched.
import { resolve } from "node:path";
import type { SourceMap } from "magic-string";
import ts from "typescript";
import { rewriteText } from "../../5-rewrite/rewrite-text.js";
import { sourceMapOf } from "../../5-rewrite/source-map.js";
import { formatDiagnostics } from "../../diagnostics/problem.js";
import type { Project } from "../../own-program/project.js";
import { typeDependencies } from "../dependencies.js";
import type { Workspace } from "./workspace.js";

export const SOURCE = /\.[cm]?tsx?(\?.*)?$/;
const EXCLUDED = [/[\\/]node_modules[\\/]/, /^\0/, /[?&](raw|url)\b/];

export interface Marked {
  readonly project: Project;
  readonly file: ts.SourceFile;
}

export function isSource(id: string): boolean {
  return SOURCE.test(id) && !EXCLUDED.some((pattern) => pattern.test(id));
}

export function pathOf(id: string): string {
  return resolve(id.replace(/\?.*$/, ""));
}

/** The module in its project, if `text` has markers. */
export function findMarked(
  workspace: Workspace,
  id: string,
  text: string | undefined,
): Marked | undefined {
  // A marker has to be imported, under whatever name.
  if (!isSource(id) || text === undefined || !/\bimport\b/.test(text)) return undefined;
  const { project, file } = workspace.open(pathOf(id), text.replace(/^\ufeff/, ""));
  if (!file) return undefined;
  const { expansions, problems } = project.plan(file);
  return expansions.length + problems.length > 0 ? { project, file } : undefined;
}

export function watchTypes({ project, file }: Marked, watch: (path: string) => void): void {
  for (const { fileName } of typeDependencies(ts, project.program, file)) watch(resolve(fileName));
}

/** Has the bundler watch what the expansions depend on, and throws if there can be none. */
export function check({ project, file }: Marked, watch: (path: string) => void): void {
  // Before any error is thrown: the fix may be made in one of these.
  watchTypes({ project, file }, watch);
  const errors = project.expansionErrors(file);
  if (errors.length > 0) throw new Error(formatDiagnostics(ts, errors));
  if (hasLostTypes(file)) {
    throw new Error(
      `${file.fileName} reached inputln with its types removed. Put inputln before the plugin that compiles TypeScript.`,
    );
  }
}

/** The module as TypeScript with its markers expanded, for the bundler's own TypeScript step. */
export function expand(
  marked: Marked,
  watch: (path: string) => void,
): { code: string; map: SourceMap } {
  check(marked, watch);
  const plan = marked.project.plan(marked.file);
  const output = rewriteText(ts, plan);
  return { code: output.toString(), map: sourceMapOf(output, plan, resolve(marked.file.fileName)) };
}

function hasTypes(node: ts.Node): boolean {
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    (node.forEachChild(hasTypes) ?? false)
  );
}

/** With its types gone, every marker would silently read a string. */
function hasLostTypes(file: ts.SourceFile): boolean {
  const original = ts.sys.readFile(file.fileName);
  if (original === undefined || original === file.text) return false;
  return (
    !hasTypes(file) &&
    hasTypes(ts.createSourceFile(file.fileName, original, ts.ScriptTarget.Latest))
  );
}
