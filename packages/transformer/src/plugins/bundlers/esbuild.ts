import type { Plugin } from "esbuild";
import ts from "typescript";
import { expand, findMarked, SOURCE } from "./sources.js";
import { Workspace } from "./workspace.js";

export function esbuildPlugin(tsconfig: string | undefined): Plugin {
  return {
    name: "inputln",
    setup(build) {
      const workspace = new Workspace(tsconfig);
      build.onStart(() => workspace.invalidate());
      build.onLoad({ filter: SOURCE, namespace: "file" }, ({ path, suffix }) => {
        const marked = findMarked(workspace, path + suffix, ts.sys.readFile(path));
        if (!marked) return undefined;
        const watchFiles = [path];
        try {
          const { code, map } = expand(marked, (each) => watchFiles.push(each));
          const contents = `${code}\n//# sourceMappingURL=${map.toUrl()}`;
          return { contents, loader: path.endsWith("x") ? "tsx" : "ts", watchFiles };
        } catch (error) {
          return { errors: [{ text: (error as Error).message }], watchFiles };
        }
      });
    },
  };
}
