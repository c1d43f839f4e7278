import type { Plugin } from "esbuild";
import ts from "typescript";
import { expandFile, openIfHasMarkers, TYPESCRIPT_ID } from "./expand-file.js";
import { Workspace } from "./workspace.js";

export function esbuildPlugin(tsconfig: string | undefined): Plugin {
  return {
    name: "inputln",
    setup(build) {
      const workspace = new Workspace(tsconfig);
      build.onStart(() => workspace.invalidate());
      build.onLoad({ filter: TYPESCRIPT_ID, namespace: "file" }, ({ path, suffix }) => {
        const opened = openIfHasMarkers(workspace, path + suffix, ts.sys.readFile(path));
        if (!opened) return undefined;
        const watchFiles = [path];
        try {
          const { code, map } = expandFile(opened, (each) => watchFiles.push(each));
          const contents = `${code}\n//# sourceMappingURL=${map.toUrl()}`;
          return { contents, loader: path.endsWith("x") ? "tsx" : "ts", watchFiles };
        } catch (error) {
          return { errors: [{ text: (error as Error).message }], watchFiles };
        }
      });
    },
  };
}
