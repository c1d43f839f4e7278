import { bundlerPlugin } from "../hosts/bundlers.js";
import { withDefault, type BundlerOptions } from "./bundler-options.js";

export = withDefault(
  (options?: BundlerOptions): { name: string; setup(build: unknown): void | Promise<void> } =>
    bundlerPlugin.esbuild(options),
);
