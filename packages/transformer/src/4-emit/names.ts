import type { Primitive } from "../shape/scalar-traits.js";
import { TYPED_ARRAY_NAMES } from "../shape/typed-arrays.js";
import { freshName, isIdentifier } from "../syntax.js";
import { call, code, identifier, type Operand, propertyAccess, raw } from "./builders.js";
import type { Code } from "./code.js";
import { FORMATS_MODULE, isInFormats, PRIMITIVES_MODULE } from "./runtime-entries.js";

/**
 * The globals that generated functions use, which a local must not hide. CommonJS adds `exports`.
 */
const BUILT_INS = ["Map", "Number", "Set", "exports", ...TYPED_ARRAY_NAMES];

/** A primitive with its arguments. Those at the end that are `undefined` are left out. */
export type Invocation = [Primitive, ...(Operand | undefined)[]];

/** Hands out names, none of which hides another. */
export class Scope {
  private readonly own: string[] = [];

  constructor(private readonly taken: Set<string>) {}

  fresh(hint: string): string {
    const name = freshName(isIdentifier(hint) ? hint : "value", (each) => this.taken.has(each));
    this.taken.add(name);
    this.own.push(name);
    return name;
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  counter(): string {
    return this.fresh(["i", "j", "k"].find((name) => !this.taken.has(name)) ?? "i");
  }

  /** Gives `emit` the scope of an inner function, whose names are free again after it. */
  nested<T>(emit: (inner: Scope) => T): T {
    const inner = new Scope(this.taken);
    const result = emit(inner);
    for (const name of inner.own) this.taken.delete(name);
    return result;
  }
}

/** The names that expansions add to one file, none of which the file uses for anything else. */
export class FileNames {
  /** The alias of each module that the expansions need, by specifier. */
  readonly imports = new Map<string, string>();
  private readonly byPurpose = new Map<string, string>();
  private readonly scope: Scope;
  private readonly io: string;
  private readonly formats: string;

  constructor(
    used: Iterable<string>,
    /** The names that the file declares anywhere, and so may hide a built-in with. */
    private readonly declared: ReadonlySet<string>,
  ) {
    this.scope = new Scope(new Set(used));
    this.io = this.alias(PRIMITIVES_MODULE, "io");
    this.formats = this.alias(FORMATS_MODULE, "formats");
  }

  fresh(hint: string): string {
    return this.scope.fresh(hint);
  }

  /**
   * As `fresh`, but gives one `purpose` the same name each time: for variables in separate scopes.
   */
  reused(purpose: string, hint: string, fallbackHint: string): string {
    const name =
      this.byPurpose.get(purpose) ?? this.fresh(this.scope.has(hint) ? fallbackHint : hint);
    this.byPurpose.set(purpose, name);
    return name;
  }

  alias(specifier: string, hint: string): string {
    const alias = this.imports.get(specifier) ?? this.fresh(hint);
    this.imports.set(specifier, alias);
    return alias;
  }

  /** A scope for a generated function, whose locals must not hide what its code refers to. */
  functionScope(outerNames: readonly string[]): Scope {
    return new Scope(new Set([...this.imports.values(), ...outerNames, ...BUILT_INS]));
  }

  primitive(name: Primitive): Code {
    return this.inRuntime(name);
  }

  type(name: "Marker" | "Check"): Code {
    return this.inRuntime(name);
  }

  private inRuntime(name: string): Code {
    return propertyAccess(identifier(isInFormats(name) ? this.formats : this.io), name);
  }

  call(...invocation: Invocation): Code {
    return this.callAs(undefined, invocation);
  }

  /**
   * As `call`, with a type argument if one is given. `callee` may be a wrapper of the primitive.
   */
  callAs(
    type: Code | undefined,
    [name, ...operands]: Invocation,
    callee = this.primitive(name),
  ): Code {
    while (operands.length > 0 && operands.at(-1) === undefined) operands.pop();
    return call(
      callee,
      operands.map((operand) => operand ?? this.undefined),
      type,
    );
  }

  global(name: string): Code {
    return this.declared.has(name) ? code`${this.primitive("globals")}.${raw(name)}` : raw(name);
  }

  globalType(name: string): Code {
    return raw(name !== "any" && this.declared.has(name) ? `globalThis.${name}` : name);
  }

  get undefined(): Code {
    return raw(this.declared.has("undefined") ? "void 0" : "undefined");
  }
}
