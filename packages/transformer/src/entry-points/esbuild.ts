import { esbuildPlugin } from "../plugins/bundlers/esbuild.js";
import { withDefault, type BundlerOptions } from "./bundler-options.js";

export = withDefault((options?: BundlerOptions) => esbuildPlugin(options?.tsconfig));
