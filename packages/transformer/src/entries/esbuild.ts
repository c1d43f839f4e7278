import { bundlerPlugin } from "../hosts/bundlers.js";
import { withDefault, type BundlerOptions } from "./bundler-options.js";

export = withDefault(
  (options?: BundlerOptions) =>
    bundlerPlugin.esbuild(options) as { name: string; setup(build: unknown): void },
);
