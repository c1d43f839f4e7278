import { isUserTypeScript } from "./expand-file.js";
import { patchTsLoader, type Loader } from "./ts-loader.js";
import { Workspace } from "./workspace.js";

export interface LoaderContext {
  readonly resource: string;
  getOptions(): { workspace: Workspace };
  addDependency(path: string): void;
  callback(error: null, text: string, map: unknown, meta?: unknown): void;
}

interface Hook<T> {
  tap(name: string, run: (subject: T) => void): void;
}

interface WebpackCompiler {
  readonly options: { readonly module: { readonly rules: unknown[] } };
  readonly hooks: { readonly thisCompilation: Hook<unknown>; readonly compilation: Hook<unknown> };
  readonly webpack?: {
    readonly NormalModule: { getCompilationHooks(of: unknown): { beforeLoaders?: Hook<Loader[]> } };
  };
}

let instanceCount = 0;

export function webpackPlugin(tsconfig: string | undefined): {
  apply(compiler: WebpackCompiler): void;
} {
  return {
    apply({ options, hooks, webpack }) {
      const workspace = new Workspace(tsconfig);
      hooks.thisCompilation.tap("inputln", () => workspace.invalidate());
      const loader = require.resolve("./webpack-loader.js");
      hooks.compilation.tap("inputln", (compilation) => {
        const { beforeLoaders } = webpack?.NormalModule.getCompilationHooks(compilation) ?? {};
        beforeLoaders?.tap("inputln", (loaders) => patchTsLoader(loaders, loader));
      });
      // Loaders run from the last to the first, so ours runs after every other `pre` loader.
      options.module.rules.unshift({
        enforce: "pre",
        resource: isUserTypeScript,
        use: [{ loader, ident: `inputln-${instanceCount++}`, options: { workspace } }],
      });
    },
  };
}
