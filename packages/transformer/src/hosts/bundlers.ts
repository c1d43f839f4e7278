import { resolve } from "node:path";
import type { SourceMap } from "magic-string";
import ts from "typescript";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { rewriteText } from "../5-rewrite/rewrite-text.js";
import { sourceMapOf } from "../5-rewrite/source-map.js";
import { formatDiagnostics } from "../diagnostics/problem.js";
import type { BundlerOptions } from "../entries/bundler-options.js";
import { typeDependencies } from "./dependencies.js";
import { Workspace } from "./workspace.js";

interface Expanded {
  readonly code: string;
  readonly map: SourceMap;
}

interface Watcher {
  addWatchFile(path: string): void;
}

const SOURCE = /\.[cm]?tsx?(\?.*)?$/;
const EXCLUDED = [/[\\/]node_modules[\\/]/, /^\0/, /[?&](raw|url)\b/];

function pathOf(id: string): string {
  return resolve(id.replace(/\?.*$/, ""));
}

function expand(
  workspace: Workspace,
  id: string,
  text: string,
  watcher: Watcher,
): Expanded | undefined {
  // A marker has to be imported, under whatever name.
  if (!/\bimport\b/.test(text)) return undefined;
  const path = pathOf(id);
  const { project, file } = workspace.open(path, text.replace(/^\ufeff/, ""));
  if (!file) return undefined;
  const plan = project.plan(file);
  if (plan.expansions.length + plan.problems.length === 0) return undefined;

  // Before any error is thrown: the fix may be made in one of these.
  for (const { fileName } of typeDependencies(ts, project.program, file)) {
    watcher.addWatchFile(resolve(fileName));
  }
  const errors = project.expansionErrors(file);
  if (errors.length > 0) throw new Error(formatDiagnostics(ts, errors));
  if (hasLostTypes(path, file)) {
    throw new Error(
      `${path} reached inputln with its types removed. Put inputln before the plugin that compiles TypeScript.`,
    );
  }
  const output = rewriteText(ts, plan);
  return {
    code: output.toString(),
    map: sourceMapOf(output, plan, path),
  };
}

function hasTypes(node: ts.Node): boolean {
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    (node.forEachChild(hasTypes) ?? false)
  );
}

/** With its types gone, every marker would silently read a string. */
function hasLostTypes(path: string, file: ts.SourceFile): boolean {
  const original = ts.sys.readFile(path);
  if (original === undefined || original === file.text) return false;
  return !hasTypes(file) && hasTypes(ts.createSourceFile(path, original, ts.ScriptTarget.Latest));
}

/** Rollup's TypeScript plugin compiles from disk in `load`, so markers must be expanded there first. */
async function compileForRollup(
  path: string,
  { code, map }: Expanded,
): Promise<{ code: string; map: string }> {
  const { transform } = await import("esbuild");
  const inline = `\n//# sourceMappingURL=${map.toUrl()}`;
  return transform(code + inline, {
    loader: path.endsWith("x") ? "tsx" : "ts",
    jsx: "preserve",
    sourcemap: true,
    sourcefile: path,
  });
}

export const bundlerPlugin = createUnplugin(
  (options: BundlerOptions | undefined, { framework }): UnpluginOptions => {
    const workspace = new Workspace(options?.tsconfig);
    const invalidate = (): void => workspace.invalidate();
    const plugin = {
      name: "inputln",
      enforce: "pre",
      buildStart: invalidate,
      watchChange: invalidate,
    } as const;
    const filter = { id: { include: SOURCE, exclude: EXCLUDED } };

    function transform(this: Watcher, text: string, id: string): Expanded | undefined {
      return expand(workspace, id, text, this);
    }

    function load(this: Watcher, id: string): Expanded | undefined {
      const text =
        SOURCE.test(id) && !EXCLUDED.some((pattern) => pattern.test(id))
          ? ts.sys.readFile(pathOf(id))
          : undefined;
      return text === undefined ? undefined : transform.call(this, text, id);
    }

    function loadForRollup(
      this: Watcher,
      id: string,
    ): ReturnType<typeof compileForRollup> | undefined {
      const expanded = load.call(this, id);
      return expanded && compileForRollup(pathOf(id), expanded);
    }

    if (framework === "rollup") {
      return { ...plugin, rollup: { load: { order: "pre", handler: loadForRollup } } };
    }
    // Under webpack, unplugin drops the source map of a `transform` that was given none.
    if (framework === "webpack") return { ...plugin, load: { filter, handler: load } };
    return { ...plugin, transform: { filter, handler: transform } };
  },
);
