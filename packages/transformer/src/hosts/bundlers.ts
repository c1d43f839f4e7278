import { resolve } from "node:path";
import ts from "typescript";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { rewriteText } from "../5-rewrite/rewrite-text.js";
import { formatDiagnostics } from "../diagnostics/problem.js";
import type { BundlerOptions } from "../entries/bundler-options.js";
import { typeDependencies } from "./dependencies.js";
import { Workspace } from "./workspace.js";

interface Expanded {
  readonly code: string;
  readonly map: string;
}

const SOURCE = /\.[cm]?tsx?(\?.*)?$/;
const EXCLUDED = [/[\\/]node_modules[\\/]/, /^\0/, /[?&](raw|url)\b/];

function expand(
  workspace: Workspace,
  id: string,
  text: string,
  watch: (path: string) => void,
): Expanded | undefined {
  // A marker has to be imported, under whatever name.
  if (!/\bimport\b/.test(text)) return undefined;
  const path = resolve(id.replace(/\?.*$/, ""));
  const { project, file } = workspace.open(path, text.replace(/^\ufeff/, ""));
  if (!file) return undefined;
  const plan = project.plan(file);
  if (plan.expansions.length + plan.problems.length === 0) return undefined;

  // Before any error is thrown: the fix may be made in one of these.
  for (const { fileName } of typeDependencies(ts, project.program, file)) watch(resolve(fileName));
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
    map: output.generateMap({ source: path, includeContent: true, hires: "boundary" }).toString(),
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
async function compileForRollup(path: string, { code, map }: Expanded): Promise<Expanded> {
  const { transform } = await import("esbuild");
  const inline = `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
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
    const filter = { id: { include: SOURCE, exclude: EXCLUDED } };
    const invalidate = (): void => {
      workspace.invalidate();
    };
    const plugin = {
      name: "inputln",
      enforce: "pre",
      buildStart: invalidate,
      watchChange: invalidate,
    } as const;
    if (framework === "rollup") {
      return {
        ...plugin,
        rollup: {
          load: {
            order: "pre",
            handler(id) {
              const text =
                SOURCE.test(id) && !EXCLUDED.some((pattern) => pattern.test(id))
                  ? ts.sys.readFile(id)
                  : undefined;
              const expanded =
                text === undefined
                  ? undefined
                  : expand(workspace, id, text, (path) => {
                      this.addWatchFile(path);
                    });
              return expanded && compileForRollup(id, expanded);
            },
          },
        },
      };
    }
    return {
      ...plugin,
      transform: {
        filter,
        handler(text, id) {
          const expanded = expand(workspace, id, text, (path) => {
            this.addWatchFile(path);
          });
          return expanded && { code: expanded.code, map: JSON.parse(expanded.map) as never };
        },
      },
    };
  },
);
