// The defaults of compiler options changed in TypeScript 6. An option that a tsconfig.json leaves
// out must get the default of the project's TypeScript, which may not be our version.
import ts from "typescript";
import { isNodeModuleKind } from "../5-rewrite/module-format.js";

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;

function defaultTargetUpToV5({ module }: ts.CompilerOptions): ts.ScriptTarget {
  if (module === ModuleKind.NodeNext) return ScriptTarget.ESNext;
  // `ModuleKind.Node20` is undefined before TypeScript 5.9, and must not match a missing `module`.
  if (module === (ModuleKind as Partial<typeof ModuleKind>).Node20 && module) {
    return ScriptTarget.ES2023;
  }
  return isNodeModuleKind(ts, module) ? ScriptTarget.ES2022 : ScriptTarget.ES5;
}

/**
 * The defaults up to TypeScript 5. Unless `module` is one of Node's or `preserve`, those versions
 * resolve modules as Node 10 did, at best.
 */
function defaultsUpToV5(options: ts.CompilerOptions): ts.CompilerOptions {
  const { target = defaultTargetUpToV5(options), strict = false } = options;
  const { module = target >= ScriptTarget.ES2015 ? ModuleKind.ES2015 : ModuleKind.CommonJS } =
    options;
  const isModern = isNodeModuleKind(ts, module) || module === ModuleKind.Preserve;
  const { esModuleInterop = isModern } = options;
  return {
    strict,
    alwaysStrict: strict,
    module,
    types: ["*"],
    esModuleInterop,
    allowSyntheticDefaultImports:
      esModuleInterop || options.moduleResolution === ModuleResolutionKind.Bundler,
    noUncheckedSideEffectImports: false,
    ...(!isModern && { moduleResolution: ModuleResolutionKind.Node10 }),
  };
}

function defaultsFromV6({ module = ModuleKind.ESNext }: ts.CompilerOptions): ts.CompilerOptions {
  return {
    strict: true,
    target: ScriptTarget.ESNext,
    module,
    types: [],
    esModuleInterop: true,
    noUncheckedSideEffectImports: true,
    ...(!isNodeModuleKind(ts, module) && { moduleResolution: ModuleResolutionKind.Bundler }),
  };
}

/** The options that make our TypeScript do what `version` would with the `given` ones. */
export function defaultOptionsFor(
  version: string,
  options: ts.CompilerOptions,
): ts.CompilerOptions {
  const [isProjectBeforeV6, isOursBeforeV6] = [version, ts.version].map(
    (each) => parseInt(each) < 6,
  );
  if (!isProjectBeforeV6) return isOursBeforeV6 ? defaultsFromV6(options) : {};
  // The target is always stated, since its default follows `module`, which an emit may override.
  return { target: defaultTargetUpToV5(options), ...(!isOursBeforeV6 && defaultsUpToV5(options)) };
}
