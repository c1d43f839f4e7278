// What `run` and `bundle` share: joining a checked program's modules with esbuild.
import { basename, resolve } from "node:path";
import * as esbuild from "esbuild";
import type MagicString from "magic-string";
import ts from "typescript";
import { languageOf, rewriteText, sourceMapOf, walk } from "#transformer";
import { Failure } from "./failure.js";
import type { Program } from "./projects.js";

export const RUNTIME_MODULES = /^inputln(?:\/(primitives))?$/;

/** Once modules are joined, a module cannot tell whether it is the entry. It is told here. */
function settleEntryTests(file: ts.SourceFile, text: MagicString, isEntry: boolean): void {
  if (!/\.main\b/.test(file.text)) return;
  walk(file, (node) => {
    if (!ts.isBinaryExpression(node) && !ts.isPropertyAccessExpression(node)) return;
    const test =
      /^(?:import\.meta\.main|require\.main(=|!)==?module|module(=|!)==?require\.main)$/.exec(
        node.getText().replace(/\s/g, ""),
      );
    if (test) text.update(node.getStart(), node.end, String(isEntry !== test.includes("!")));
  });
}

/** Gives esbuild each of the program's files with its markers expanded. */
export function expandedSources(
  { project, entry }: Program,
  edit?: (file: ts.SourceFile, text: MagicString) => void,
): esbuild.Plugin {
  return {
    name: "inputln",
    setup(build) {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, ({ path }) => {
        const file = project.fileAt(path);
        if (!file) return undefined;
        const text = rewriteText(ts, project.plan(file));
        settleEntryTests(file, text, file === entry);
        edit?.(file, text);
        const map = sourceMapOf(text, project.plan(file), basename(path)).toUrl();
        const loader = `${languageOf(file)}${path.endsWith("x") ? "x" : ""}` as const;
        return { contents: `${text.toString()}\n//# sourceMappingURL=${map}`, loader };
      });
    },
  };
}

export async function link(
  options: esbuild.BuildOptions,
): Promise<{ code: string; inputs: string[] }> {
  try {
    const result = await esbuild.build({
      bundle: true,
      platform: "node",
      charset: "utf8",
      logLevel: "silent",
      ...options,
      write: false,
      metafile: true,
    });
    const inputs = Object.keys(result.metafile.inputs).map((path) =>
      resolve(options.absWorkingDir ?? ".", path),
    );
    return { code: result.outputFiles[0]?.text ?? "", inputs };
  } catch (error) {
    const { errors } = error as Partial<esbuild.BuildFailure>;
    if (!errors) throw error;
    throw new Failure((await esbuild.formatMessages(errors, { kind: "error" })).join("").trimEnd());
  }
}

export function hasTopLevelAwait(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  const awaits =
    ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier !== undefined);
  return awaits || (node.forEachChild(hasTopLevelAwait) ?? false);
}
