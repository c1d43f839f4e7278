// A type argument that is not written. The checker prefers an argument to the context, and keeps a
// literal's own type. For a read, `0` is only a sample of a number.
import type ts from "typescript";
import type { Candidate } from "../../1-find/macros.js";
import type { Compiler } from "../../compiler.js";
import { resolveFromOutside, saysNothing, valueMembers } from "../context/inferred-shape.js";
import { libraryTakesString } from "../context/receiver.js";
import type { Source } from "../derived/derivation.js";
import { tagOf } from "../derived/tags.js";
import { isComputed } from "./generics.js";
import { matchTypes, typesOf } from "./matching.js";
import { mentions, typesWithin } from "./type-walk.js";

/** `rival` may be what was meant, and so must read the same. */
export interface Inferred extends Source {
  readonly rival?: Source | undefined;
}

export function holdsFormat(compiler: Compiler, { type }: Source): boolean {
  return [...typesWithin(compiler, type)].some((each) => tagOf(compiler, each));
}

function membersOf({ type, members }: Source): readonly ts.Type[] {
  return members ?? (type.isUnion() ? type.types : [type]);
}

/** By the rule for a marker's context, but as optional as its `argument` is. `undefined` if it says nothing. */
function telling(
  compiler: Compiler,
  source: Source | undefined,
  argument?: Source,
): Source | undefined {
  if (!source || saysNothing(compiler, source.type)) return undefined;
  const isMissing = ({ flags }: ts.Type): boolean =>
    (flags & compiler.ts.TypeFlags.Undefined) !== 0;
  const members = valueMembers(compiler, membersOf(source)).filter(
    (member) => !isMissing(member) || !argument || membersOf(argument).some(isMissing),
  );
  return source.type.isUnion() && members.length > 0 ? { type: source.type, members } : source;
}

class Inference {
  private readonly declared: ts.Type[];
  private readonly result: ts.Type | undefined;
  /** The types through which values come out: the result, and the parameters of callbacks. */
  private readonly outputs: (ts.Type | undefined)[];
  private readonly byChecker: Map<ts.Type, Source>;
  private readonly byContext: Map<ts.Type, Source>;

  constructor(
    private readonly compiler: Compiler,
    macro: Candidate,
    parameters: readonly ts.Type[],
    private readonly call: ts.CallExpression,
  ) {
    const { checker } = compiler;
    resolveFromOutside(compiler, call);
    this.declared = typesOf(compiler, checker.getSignatureFromDeclaration(macro.node), call);
    const actual = typesOf(compiler, checker.getResolvedSignature(call), call);
    this.byChecker = matchTypes(compiler, parameters, this.declared, actual, call);
    const returnType = this.declared.pop();
    const [result, context] = call.typeArguments ? [returnType] : this.context(returnType);
    this.result = result;
    const taken = call.arguments.map((each) => checker.getTypeAtLocation(each));
    this.outputs = [this.result, ...this.declared.flatMap((type) => this.inputsOf(type))];
    const receivers = this.declared.flatMap((type, i) =>
      this.inputsOf(type).map((_, j) => this.inputsOf(taken[i])[j]),
    );
    this.byContext = matchTypes(compiler, parameters, this.outputs, [context, ...receivers], call);
  }

  all(): Map<ts.Type, Inferred> {
    const isWritten = this.call.typeArguments !== undefined;
    return new Map(
      [...this.byChecker].flatMap(([type, source]): [ts.Type, Inferred][] => {
        const chosen = isWritten ? source : this.choose(type, source);
        return chosen ? [[type, chosen]] : [];
      }),
    );
  }

  private inputsOf(callback: ts.Type | undefined): ts.Type[] {
    const [signature] = callback?.getNonNullableType().getCallSignatures() ?? [];
    return typesOf(this.compiler, signature, this.call).slice(0, -1);
  }

  /** What takes the call's value. Under `await`, the checker would give a union with promises. */
  private context(
    result: ts.Type | undefined,
  ): [result: ts.Type | undefined, contextualType?: ts.Type | undefined] {
    const { compiler, call } = this;
    const { ts, checker } = compiler;
    if (libraryTakesString(compiler, call, false) && result?.isTypeParameter()) return [result];
    const isPromise = result?.getSymbol()?.name === "Promise";
    if (!isPromise || !ts.isAwaitExpression(call.parent)) {
      return [result, checker.getContextualType(call)];
    }
    const [awaited] = checker.getTypeArguments(result as ts.TypeReference);
    return [awaited, checker.getContextualType(call.parent)];
  }

  private choose(type: ts.Type, source: Source): Inferred | undefined {
    const { compiler, call } = this;
    const given = type.isTypeParameter() ? telling(compiler, source) : source;
    const isArgument = this.declared
      .slice(0, call.arguments.length)
      .some((each) => mentions(compiler, each, type.isTypeParameter() ? [type] : undefined));
    if (!given) return undefined;
    if (!isArgument) {
      const isText = this.result === type && libraryTakesString(compiler, call, false);
      return isText ? { type: compiler.checker.getStringType() } : given;
    }

    const expected = telling(compiler, this.byContext.get(type), given);
    const context = expected && this.describes(expected, given) ? expected : undefined;
    const hasFormat = context && holdsFormat(compiler, context);
    const isWider = hasFormat && membersOf(context).length > membersOf(given).length;
    // An outer macro's parameter may yet stand for a format.
    if ((holdsFormat(compiler, given) || mentions(compiler, given.type)) && !isWider) {
      return { ...given, rival: hasFormat ? context : undefined };
    }
    if (!this.isSample(given.type)) return hasFormat ? context : given;
    // A generic function that takes the value only echoes its literal.
    const isEcho =
      !context || context.type === given.type || context.type.flags & compiler.ts.TypeFlags.Unit;
    return isEcho ? this.kindOf(type, given) : context;
  }

  /** Whether the context has a place for all of the value, as `Iterable<T>` has not for an array. */
  private describes(context: Source, { type }: Source): boolean {
    const { ts, checker } = this.compiler;
    // A destructuring pattern gives its fields no types, nor does a generic function's parameter.
    const hasGap = [...typesWithin(this.compiler, context.type)].some(
      (each) =>
        each.pattern !== undefined ||
        each.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter),
    );
    if (hasGap && !holdsFormat(this.compiler, context)) return false;
    if (!(type.flags & ts.TypeFlags.Object)) return true;
    const isList = (each: ts.Type): boolean => each.getNumberIndexType() !== undefined;
    return membersOf(context).some((member) =>
      isList(type)
        ? isList(member) && member.getProperty("slice") !== undefined
        : checker
            .getPropertiesOfType(type)
            .every(({ escapedName }) =>
              member.getProperties().some((each) => each.escapedName === escapedName),
            ),
    );
  }

  /** Whether the type is only that of one value which the call shows. */
  private isSample(type: ts.Type): boolean {
    const { ts, checker } = this.compiler;
    const parts = [...typesWithin(this.compiler, type, (each) => !each.isUnion())];
    if (parts.some(({ flags }) => flags & ts.TypeFlags.Unit)) return true;
    const shows = (node: ts.Node): boolean => {
      const isLiteral = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
      if (isLiteral && checker.isTypeAssignableTo(checker.getTypeAtLocation(node), type)) {
        return true;
      }
      return !ts.isAsExpression(node) && (node.forEachChild(shows) ?? false);
    };
    return this.call.arguments.some(shows) && !type.isUnion() && type.aliasSymbol === undefined;
  }

  /** A lone literal whose value is used stands for its kind. As a length or a pattern, it is itself. */
  private kindOf(parameter: ts.Type, given: Source): Source {
    const { compiler, call, outputs } = this;
    const { ts, checker } = compiler;
    const isValue = (type: ts.Type): boolean =>
      !tagOf(compiler, type) && !isComputed(compiler, type);
    const isUsed = outputs
      .slice(ts.isExpressionStatement(call.parent) ? 1 : 0)
      .some((output) => output && [...typesWithin(compiler, output, isValue)].includes(parameter));
    if (!isUsed || !(given.type.flags & ts.TypeFlags.Literal)) return given;
    const kind = this.declaredKind(given.type) ?? checker.getBaseTypeOfLiteralType(given.type);
    const constraint = checker.getBaseConstraintOfType(parameter);
    const isNarrower = constraint && !checker.isTypeAssignableTo(kind, constraint);
    return { type: isNarrower ? constraint : kind };
  }

  /** The union that a variable is declared as, where an assignment has narrowed it to the literal. */
  private declaredKind(literal: ts.Type): ts.Type | undefined {
    const { checker } = this.compiler;
    return this.call.arguments
      .filter((each) => checker.getTypeAtLocation(each) === literal)
      .flatMap((each) => checker.getSymbolAtLocation(each)?.valueDeclaration ?? [])
      .map((declaration) => checker.getTypeAtLocation(declaration))
      .find(
        (type) =>
          type.isUnion() &&
          !type.types.some(({ flags }) => flags & this.compiler.ts.TypeFlags.Null),
      );
  }
}

/** What stands for each type parameter that can be told, and for each type that is computed from one. */
export function inferredArguments(
  compiler: Compiler,
  macro: Candidate,
  parameters: readonly ts.Type[],
  call: ts.CallExpression,
): Map<ts.Type, Inferred> {
  return new Inference(compiler, macro, parameters, call).all();
}
