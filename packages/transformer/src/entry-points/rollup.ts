import { rollupPlugin } from "../plugins/bundlers/rollup.js";
import { withDefault, type BundlerOptions } from "./bundler-options.js";

export = withDefault((options?: BundlerOptions): { name: string } =>
  rollupPlugin(options?.tsconfig),
);
