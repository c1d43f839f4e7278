// A format type is an ordinary type intersected with tags: `Vec<T, N>` is `T[] & ReadAs<"Vec", N>`.
// A type that is derived from it has the same tags.
import type ts from "typescript";
import { isOurs, type Compiler } from "../../compiler.js";
import { mappedFrom } from "../internals.js";
import { derivationOf, isSource, resolved, type Source, type TypeMapper } from "./derivation.js";
import { intersected } from "./intersected.js";

export interface Tag {
  readonly name: string;
  readonly first: ts.Type;
  readonly second: ts.Type;
  /** `first` as it is written, where that may be a macro's type parameter. */
  readonly given?: Source;
}

export function tagOf(compiler: Compiler, type: ts.Type): Tag | undefined {
  const symbol = type.getSymbol();
  if (symbol?.name !== "ReadAs" || !isOurs(compiler, symbol)) return undefined;
  const [name, first, second] = compiler.checker.getTypeArguments(type as ts.TypeReference);
  return name?.isStringLiteral() && first && second
    ? { name: name.value, first, second }
    : undefined;
}

function isSame(a: Tag, b: Tag | undefined): boolean {
  return a.name === b?.name && a.first === b.first && a.second === b.second;
}

/** Each part of a type asks several times, and the same few formats are in most types. */
const traced = new WeakMap<ts.Type, readonly Tag[] | undefined>();

/** From the innermost out; `undefined` if they come from a union whose members differ in them. */
export function tagsOf(compiler: Compiler, source: Source): readonly Tag[] | undefined {
  const { type, typeArguments } = resolved(source);
  if (typeArguments) return trace(compiler, { type, typeArguments });
  if (!traced.has(type)) traced.set(type, trace(compiler, { type }));
  return traced.get(type);
}

function trace(compiler: Compiler, source: Source): readonly Tag[] | undefined {
  const { type, typeArguments } = source;
  const own = tagOf(compiler, type);
  const argument = (each: ts.Type): ts.Type => resolved({ type: each, typeArguments }).type;
  if (own) {
    const given = { type: own.first, typeArguments };
    return [{ ...own, first: argument(own.first), second: argument(own.second), given }];
  }

  const derivation = derivationOf(compiler, source, false);
  if (derivation.kind === "unknown") return [];
  if (derivation.kind === "mapped") return derivation.from ? tagsOf(compiler, derivation.from) : [];
  const lists: (readonly Tag[])[] = [];
  for (const part of [...derivation.parts].filter(isSource)) {
    const tags = tagsOf(compiler, part);
    if (!tags) return undefined;
    lists.push(tags);
  }
  const all = lists
    .flat()
    .filter((tag, i, tags) => tags.findIndex((each) => isSame(tag, each)) === i);
  const isAll = (tags: readonly Tag[]): boolean => all.every((tag, i) => isSame(tag, tags[i]));
  return derivation.kind === "sequence" || lists.every(isAll) ? all : undefined;
}

/** As `tagsOf`, less those that have been applied. */
export function tagsLeft(compiler: Compiler, source: Source): readonly Tag[] | undefined {
  const tags = tagsOf(compiler, source);
  return source.peeled ? tags?.slice(0, -source.peeled) : tags;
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

/** The members of an intersection, with `Readonly<T>` as `T`. */
export function membersOf(compiler: Compiler, source: Source): readonly Source[] {
  const { type, typeArguments } = resolved(source);
  if (type.isIntersection()) {
    return intersected(compiler, type).flatMap((member) =>
      membersOf(compiler, { type: member, typeArguments }),
    );
  }
  const copied = copiedType(compiler, type);
  const inner = copied && resolved({ type: copied, typeArguments });
  return inner && !isClassOfFields(compiler, inner.type)
    ? membersOf(compiler, inner)
    : [{ type, typeArguments }];
}

/** With no `parse`, a class has no text form itself, but a copy of its fields has. */
function isClassOfFields({ ts, checker }: Compiler, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  if (!symbol?.valueDeclaration || !(symbol.flags & ts.SymbolFlags.Class)) return false;
  return !checker.getTypeOfSymbolAtLocation(symbol, symbol.valueDeclaration).getProperty("parse");
}
