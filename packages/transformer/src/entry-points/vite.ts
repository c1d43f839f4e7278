import { vitePlugin } from "../plugins/bundlers/vite.js";
import { withDefault, type BundlerOptions } from "./bundler-options.js";

export = withDefault((options?: BundlerOptions): { name: string } => vitePlugin(options?.tsconfig));
