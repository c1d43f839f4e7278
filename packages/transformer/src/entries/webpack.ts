import { bundlerPlugin } from "../hosts/bundlers.js";
import { withDefault, type BundlerOptions } from "./bundler-options.js";

export = withDefault((options?: BundlerOptions): { apply(compiler: unknown): void } =>
  bundlerPlugin.webpack(options),
);
