import { isSource } from "./sources.js";
import { Workspace } from "./workspace.js";

interface Compiler {
  readonly options: { readonly module: { readonly rules: unknown[] } };
  readonly hooks: { readonly thisCompilation: { tap(name: string, run: () => void): void } };
}

let instances = 0;

export function webpackPlugin(tsconfig: string | undefined): { apply(compiler: Compiler): void } {
  return {
    apply({ options, hooks }) {
      const workspace = new Workspace(tsconfig);
      hooks.thisCompilation.tap("inputln", () => workspace.invalidate());
      const loader = require.resolve("./webpack-loader.js");
      // Loaders run from the last to the first: this one follows every other `pre` loader.
      options.module.rules.unshift({
        enforce: "pre",
        resource: isSource,
        use: [{ loader, ident: `inputln-${instances++}`, options: { workspace } }],
      });
    },
  };
}
