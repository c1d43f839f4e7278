// A format type is an ordinary type intersected with tags: `Vec<T, N>` is `T[] & ReadAs<"Vec", N>`.
// A type that is derived from a format type has the same tags.
import type ts from "typescript";
import { isRuntimeSymbol, type Compiler } from "../../compiler.js";
import { mappedFrom } from "../internals.js";
import {
  derivationOf,
  isInstantiation,
  substitute,
  type Instantiation,
  type TypeMapper,
} from "./derivation.js";
import { intersectionConstituents } from "./intersections.js";

/** The three type arguments of a `ReadAs<name, first, second>`. */
export interface Tag {
  readonly name: string;
  readonly first: ts.Type;
  readonly second: ts.Type;
  /** `first` before substitution, where it may still be a macro's type parameter. */
  readonly unsubstitutedFirst?: Instantiation;
}

export function tagOf(compiler: Compiler, type: ts.Type): Tag | undefined {
  const symbol = type.getSymbol();
  if (symbol?.name !== "ReadAs" || !isRuntimeSymbol(compiler, symbol)) return undefined;
  const [name, first, second] = compiler.checker.getTypeArguments(type as ts.TypeReference);
  return name?.isStringLiteral() && first && second
    ? { name: name.value, first, second }
    : undefined;
}

function isSameTag(a: Tag, b: Tag | undefined): boolean {
  return a.name === b?.name && a.first === b.first && a.second === b.second;
}

/** Analysis asks for each type's tags several times, and the same few formats are in most types. */
const tagCache = new WeakMap<ts.Type, readonly Tag[] | undefined>();

/** The type's tags, innermost first, or `undefined` for a union whose alternatives' tags differ. */
export function tagsOf(
  compiler: Compiler,
  instantiation: Instantiation,
): readonly Tag[] | undefined {
  const { type, typeArguments } = substitute(instantiation);
  if (typeArguments) return traceTags(compiler, { type, typeArguments });
  if (!tagCache.has(type)) tagCache.set(type, traceTags(compiler, { type }));
  return tagCache.get(type);
}

function traceTags(compiler: Compiler, instantiation: Instantiation): readonly Tag[] | undefined {
  const { type, typeArguments } = instantiation;
  const ownTag = tagOf(compiler, type);
  const substituteIn = (each: ts.Type): ts.Type => substitute({ type: each, typeArguments }).type;
  if (ownTag) {
    const unsubstitutedFirst = { type: ownTag.first, typeArguments };
    return [
      {
        ...ownTag,
        first: substituteIn(ownTag.first),
        second: substituteIn(ownTag.second),
        unsubstitutedFirst: unsubstitutedFirst,
      },
    ];
  }

  const derivation = derivationOf(compiler, instantiation, false);
  if (derivation.kind === "unknown") return [];
  if (derivation.kind === "mapped") return derivation.from ? tagsOf(compiler, derivation.from) : [];
  const operandTags: (readonly Tag[])[] = [];
  for (const operand of [...derivation.operands].filter(isInstantiation)) {
    const tags = tagsOf(compiler, operand);
    if (!tags) return undefined;
    operandTags.push(tags);
  }
  const merged = operandTags
    .flat()
    .filter((tag, i, tags) => tags.findIndex((each) => isSameTag(tag, each)) === i);
  const hasAllTags = (tags: readonly Tag[]): boolean =>
    merged.every((tag, i) => isSameTag(tag, tags[i]));
  return derivation.kind === "sequence" || operandTags.every(hasAllTags) ? merged : undefined;
}

/** The type's tags, without the outer ones that analysis has already applied. */
export function unappliedTagsOf(
  compiler: Compiler,
  instantiation: Instantiation,
): readonly Tag[] | undefined {
  const tags = tagsOf(compiler, instantiation);
  return instantiation.appliedTagCount ? tags?.slice(0, -instantiation.appliedTagCount) : tags;
}

export function hasTags(compiler: Compiler, type: ts.Type, typeArguments?: TypeMapper): boolean {
  return tagsOf(compiler, { type, typeArguments })?.length !== 0;
}

/** The `T` of a mapped type that changes nothing but `readonly`. */
function copiedType(compiler: Compiler, type: ts.Type): ts.Type | undefined {
  const { ts } = compiler;
  const node = type.getSymbol()?.declarations?.[0];
  if (!node || !ts.isMappedTypeNode(node) || node.nameType || node.questionToken) return undefined;
  const { constraint, name } = node.typeParameter;
  const isCopy =
    constraint !== undefined &&
    ts.isTypeOperatorNode(constraint) &&
    node.type?.getText() === `${constraint.type.getText()}[${name.text}]`;
  return isCopy ? mappedFrom(compiler, type) : undefined;
}

/** The constituents of an intersection after substitution, flattened, with `Readonly<T>` as `T`. */
export function flattenIntersection(
  compiler: Compiler,
  instantiation: Instantiation,
): readonly Instantiation[] {
  const { type, typeArguments } = substitute(instantiation);
  if (type.isIntersection()) {
    return intersectionConstituents(compiler, type).flatMap((constituent) =>
      flattenIntersection(compiler, { type: constituent, typeArguments }),
    );
  }
  const copied = copiedType(compiler, type);
  const inner = copied && substitute({ type: copied, typeArguments });
  return inner && !isClassWithoutParse(compiler, inner.type)
    ? flattenIntersection(compiler, inner)
    : [{ type, typeArguments }];
}

/**
 * Whether the type is a class with no static `parse`. Such a class cannot be read, but a mapped
 * copy of its properties can, so the copy must not be replaced with the class.
 */
function isClassWithoutParse({ ts, checker }: Compiler, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  if (!symbol?.valueDeclaration || !(symbol.flags & ts.SymbolFlags.Class)) return false;
  return !checker.getTypeOfSymbolAtLocation(symbol, symbol.valueDeclaration).getProperty("parse");
}
