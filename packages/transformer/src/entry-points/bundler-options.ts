export interface BundlerOptions {
  /** The tsconfig.json to take types from. By default, the nearest one to each file. */
  readonly tsconfig?: string | undefined;
}

/**
 * Lets `require(...)`, `require(...).default` and a default import all give the plugin. Each entry
 * point spells out its plugin's type, so that its declarations import no other bundler's types.
 */
export function withDefault<F extends object>(plugin: F): F & { readonly default: F } {
  return Object.assign(plugin, { default: plugin });
}
