// What a tsconfig.json leaves out is decided by the project's TypeScript, which may not be ours.
import ts from "typescript";
import { followsNode } from "../5-rewrite/module-format.js";

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;

function targetUpTo5({ module }: ts.CompilerOptions): ts.ScriptTarget {
  if (module === ModuleKind.NodeNext) return ScriptTarget.ESNext;
  // Node 20's, which TypeScript before 5.9 has no name for.
  if (module === (ModuleKind as Partial<typeof ModuleKind>).Node20 && module) {
    return ScriptTarget.ES2023;
  }
  return followsNode(ts, module) ? ScriptTarget.ES2022 : ScriptTarget.ES5;
}

/** With no `module` of Node's or a bundler's, versions up to 5 resolve as Node 10 did, at best. */
function upTo5(given: ts.CompilerOptions): ts.CompilerOptions {
  const { target = targetUpTo5(given), strict = false } = given;
  const { module = target >= ScriptTarget.ES2015 ? ModuleKind.ES2015 : ModuleKind.CommonJS } =
    given;
  const isModern = followsNode(ts, module) || module === ModuleKind.Preserve;
  const { esModuleInterop = isModern } = given;
  return {
    strict,
    alwaysStrict: strict,
    module,
    types: ["*"],
    esModuleInterop,
    allowSyntheticDefaultImports:
      esModuleInterop || given.moduleResolution === ModuleResolutionKind.Bundler,
    noUncheckedSideEffectImports: false,
    ...(!isModern && { moduleResolution: ModuleResolutionKind.Node10 }),
  };
}

function from6({ module = ModuleKind.ESNext }: ts.CompilerOptions): ts.CompilerOptions {
  return {
    strict: true,
    target: ScriptTarget.ESNext,
    module,
    types: [],
    esModuleInterop: true,
    noUncheckedSideEffectImports: true,
    ...(!followsNode(ts, module) && { moduleResolution: ModuleResolutionKind.Bundler }),
  };
}

/** The options that make our TypeScript do what `version` would with the `given` ones. */
export function defaultsOf(version: string, given: ts.CompilerOptions): ts.CompilerOptions {
  const [isTheirsOld, isOursOld] = [version, ts.version].map((each) => parseInt(each) < 6);
  if (!isTheirsOld) return isOursOld ? from6(given) : {};
  // Always stated, since it would otherwise follow `module`, which an emit may change.
  return { target: targetUpTo5(given), ...(!isOursOld && upTo5(given)) };
}
