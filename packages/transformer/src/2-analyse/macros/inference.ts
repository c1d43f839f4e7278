// Infers the type arguments that a call of a macro leaves out. The checker's inference does not
// suit a read: it prefers an argument's type to the contextual type, and keeps literal types,
// whereas an argument `0` is only an example of the number to be read.
import type ts from "typescript";
import type { MacroCandidate } from "../../1-find/macro-candidates.js";
import type { Compiler } from "../../compiler.js";
import {
  resolveFromOutside,
  isUninformative,
  readableAlternatives,
} from "../context/inferred-shape.js";
import { libraryTakesString } from "../context/receiver.js";
import type { Instantiation } from "../derived/derivation.js";
import { tagOf } from "../derived/tags.js";
import { isDeferredType } from "./deferred-types.js";
import { matchTypes, signatureTypes } from "./match-types.js";
import { containsTypeParameter, typesWithin } from "./type-walk.js";

/** What is substituted for one type parameter of a macro. */
export interface TypeArgument extends Instantiation {
  /** Another type that may have been meant. The call is refused unless both are read alike. */
  readonly competing?: Instantiation | undefined;
}

export function containsFormat(compiler: Compiler, { type }: Instantiation): boolean {
  return [...typesWithin(compiler, type)].some((each) => tagOf(compiler, each));
}

function selectedAlternatives({ type, alternatives }: Instantiation): readonly ts.Type[] {
  return alternatives ?? (type.isUnion() ? type.types : [type]);
}

/**
 * Narrows a type to the alternatives that a read can give, as for a marker's contextual type, or
 * gives `undefined` if the type is `any`, `unknown` or `{}`. Given the type of an `argument`, the
 * alternative `undefined` is kept only if that type has it too.
 */
function toReadableType(
  compiler: Compiler,
  instantiation: Instantiation | undefined,
  argument?: Instantiation,
): Instantiation | undefined {
  if (!instantiation || isUninformative(compiler, instantiation.type)) return undefined;
  const isUndefined = ({ flags }: ts.Type): boolean =>
    (flags & compiler.ts.TypeFlags.Undefined) !== 0;
  const alternatives = readableAlternatives(compiler, selectedAlternatives(instantiation)).filter(
    (alternative) =>
      !isUndefined(alternative) || !argument || selectedAlternatives(argument).some(isUndefined),
  );
  return instantiation.type.isUnion() && alternatives.length > 0
    ? { type: instantiation.type, alternatives }
    : instantiation;
}

class Inference {
  /** The declared types of the macro's parameters. */
  private readonly parameterTypes: ts.Type[];
  /** The macro's declared return type or, if the call is awaited, the type that it promises. */
  private readonly resultType: ts.Type | undefined;
  /** The declared types through which values leave the macro: its result, callbacks' parameters. */
  private readonly outputTypes: (ts.Type | undefined)[];
  /** The type arguments as the checker inferred them. */
  private readonly fromChecker: Map<ts.Type, Instantiation>;
  /** The type arguments as the receivers of the outputs expect them. */
  private readonly fromContext: Map<ts.Type, Instantiation>;

  constructor(
    private readonly compiler: Compiler,
    macro: MacroCandidate,
    parameters: readonly ts.Type[],
    private readonly call: ts.CallExpression,
  ) {
    const { checker } = compiler;
    resolveFromOutside(compiler, call);
    const declared = signatureTypes(
      compiler,
      checker.getSignatureFromDeclaration(macro.node),
      call,
    );
    const actual = signatureTypes(compiler, checker.getResolvedSignature(call), call);
    this.fromChecker = matchTypes(compiler, parameters, declared, actual, call);
    this.parameterTypes = declared.slice(0, -1);
    const returnType = declared.at(-1);
    const [resultType, contextual] = call.typeArguments
      ? [returnType]
      : this.contextualTypeFor(returnType);
    this.resultType = resultType;
    const argumentTypes = call.arguments.map((each) => checker.getTypeAtLocation(each));
    this.outputTypes = [
      this.resultType,
      ...this.parameterTypes.flatMap((type) => this.callbackParameterTypes(type)),
    ];
    const receivers = this.parameterTypes.flatMap((type, i) =>
      this.callbackParameterTypes(type).map(
        (_, j) => this.callbackParameterTypes(argumentTypes[i])[j],
      ),
    );
    this.fromContext = matchTypes(
      compiler,
      parameters,
      this.outputTypes,
      [contextual, ...receivers],
      call,
    );
  }

  inferAll(): Map<ts.Type, TypeArgument> {
    const isWritten = this.call.typeArguments !== undefined;
    return new Map(
      [...this.fromChecker].flatMap(([type, instantiation]): [ts.Type, TypeArgument][] => {
        const chosen = isWritten ? instantiation : this.choose(type, instantiation);
        return chosen ? [[type, chosen]] : [];
      }),
    );
  }

  private callbackParameterTypes(callback: ts.Type | undefined): ts.Type[] {
    const [signature] = callback?.getNonNullableType().getCallSignatures() ?? [];
    return signatureTypes(this.compiler, signature, this.call).slice(0, -1);
  }

  /**
   * The declared type of the call's value, and the contextual type to match it against. Under
   * `await` the checker would give a union with promises, so the promised type is matched against
   * the context of the `await`.
   */
  private contextualTypeFor(
    resultType: ts.Type | undefined,
  ): [result: ts.Type | undefined, contextualType?: ts.Type | undefined] {
    const { compiler, call } = this;
    const { ts, checker } = compiler;
    if (libraryTakesString(compiler, call, false) && resultType?.isTypeParameter()) {
      return [resultType];
    }
    const isPromise = resultType?.getSymbol()?.name === "Promise";
    if (!isPromise || !ts.isAwaitExpression(call.parent)) {
      return [resultType, checker.getContextualType(call)];
    }
    const [awaited] = checker.getTypeArguments(resultType as ts.TypeReference);
    return [awaited, checker.getContextualType(call.parent)];
  }

  /** Chooses between the checker's inference for a type parameter and the contextual type's. */
  private choose(type: ts.Type, instantiation: Instantiation): TypeArgument | undefined {
    const { compiler, call } = this;
    const inferred = type.isTypeParameter()
      ? toReadableType(compiler, instantiation)
      : instantiation;
    const isInferredFromArgument = this.parameterTypes
      .slice(0, call.arguments.length)
      .some((each) =>
        containsTypeParameter(compiler, each, type.isTypeParameter() ? [type] : undefined),
      );
    if (!inferred) return undefined;
    if (!isInferredFromArgument) {
      const isText = this.resultType === type && libraryTakesString(compiler, call, false);
      return isText ? { type: compiler.checker.getStringType() } : inferred;
    }

    const expected = toReadableType(compiler, this.fromContext.get(type), inferred);
    const contextual =
      expected && this.describesWholeValue(expected, inferred) ? expected : undefined;
    const hasFormat = contextual && containsFormat(compiler, contextual);
    const isWider =
      hasFormat && selectedAlternatives(contextual).length > selectedAlternatives(inferred).length;
    // An argument with a format decides. An outer macro's type parameter may stand for one too.
    if (
      (containsFormat(compiler, inferred) || containsTypeParameter(compiler, inferred.type)) &&
      !isWider
    ) {
      return { ...inferred, competing: hasFormat ? contextual : undefined };
    }
    if (!this.isExampleType(inferred.type)) return hasFormat ? contextual : inferred;
    // If a generic function receives the value, the contextual type only repeats the argument's.
    const repeatsArgument =
      !contextual ||
      contextual.type === inferred.type ||
      contextual.type.flags & compiler.ts.TypeFlags.Unit;
    return repeatsArgument ? this.widenLiteral(type, inferred) : contextual;
  }

  /** Whether the contextual type describes all of the value, as `Iterable<T>` does not for an array. */
  private describesWholeValue(contextual: Instantiation, { type }: Instantiation): boolean {
    const { ts, checker } = this.compiler;
    // A destructuring pattern gives its members no types, nor does a generic function's parameter.
    const hasUntypedMember = [...typesWithin(this.compiler, contextual.type)].some(
      (each) =>
        each.pattern !== undefined ||
        each.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter),
    );
    if (hasUntypedMember && !containsFormat(this.compiler, contextual)) return false;
    if (!(type.flags & ts.TypeFlags.Object)) return true;
    const isList = (each: ts.Type): boolean => each.getNumberIndexType() !== undefined;
    return selectedAlternatives(contextual).some((alternative) =>
      isList(type)
        ? isList(alternative) && alternative.getProperty("slice") !== undefined
        : checker
            .getPropertiesOfType(type)
            .every(({ escapedName }) =>
              alternative.getProperties().some((each) => each.escapedName === escapedName),
            ),
    );
  }

  /** Whether the type is just that of a literal among the arguments, and so only an example. */
  private isExampleType(type: ts.Type): boolean {
    const { ts, checker } = this.compiler;
    const nested = [...typesWithin(this.compiler, type, (each) => !each.isUnion())];
    if (nested.some(({ flags }) => flags & ts.TypeFlags.Unit)) return true;
    const containsLiteralOfType = (node: ts.Node): boolean => {
      const isLiteral = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
      if (isLiteral && checker.isTypeAssignableTo(checker.getTypeAtLocation(node), type)) {
        return true;
      }
      return !ts.isAsExpression(node) && (node.forEachChild(containsLiteralOfType) ?? false);
    };
    return (
      this.call.arguments.some(containsLiteralOfType) &&
      !type.isUnion() &&
      type.aliasSymbol === undefined
    );
  }

  /**
   * Widens a literal type if values of the type parameter leave the macro: `0` then stands for
   * `number`. A literal that serves only as a length or a pattern stays as it is.
   */
  private widenLiteral(parameter: ts.Type, inferred: Instantiation): Instantiation {
    const { compiler, call, outputTypes } = this;
    const { ts, checker } = compiler;
    const isValue = (type: ts.Type): boolean =>
      !tagOf(compiler, type) && !isDeferredType(compiler, type);
    const isUsed = outputTypes
      .slice(ts.isExpressionStatement(call.parent) ? 1 : 0)
      .some((output) => output && [...typesWithin(compiler, output, isValue)].includes(parameter));
    if (!isUsed || !(inferred.type.flags & ts.TypeFlags.Literal)) return inferred;
    const widened =
      this.declaredUnionOf(inferred.type) ?? checker.getBaseTypeOfLiteralType(inferred.type);
    const constraint = checker.getBaseConstraintOfType(parameter);
    const isNarrower = constraint && !checker.isTypeAssignableTo(widened, constraint);
    return { type: isNarrower ? constraint : widened };
  }

  /** The declared union type of a variable that an assignment has narrowed to the literal. */
  private declaredUnionOf(literal: ts.Type): ts.Type | undefined {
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

/** The type argument for each type parameter that can be inferred, and for each deferred type. */
export function inferTypeArguments(
  compiler: Compiler,
  macro: MacroCandidate,
  parameters: readonly ts.Type[],
  call: ts.CallExpression,
): Map<ts.Type, TypeArgument> {
  return new Inference(compiler, macro, parameters, call).inferAll();
}
