import { webpackPlugin } from "../plugins/bundlers/webpack.js";
import { withDefault, type BundlerOptions } from "./bundler-options.js";

export = withDefault((options?: BundlerOptions): { apply(compiler: unknown): void } =>
  webpackPlugin(options?.tsconfig),
);
