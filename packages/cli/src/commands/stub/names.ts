import { RESERVED_WORDS } from "#transformer/without-compiler";
import type { Variable } from "./syntax.js";

/** Globals that the starter code, its compiled form or its first edits rely on. */
const GLOBALS = [
  "console",
  "exports",
  "require",
  "module",
  "globalThis",
  "Infinity",
  "NaN",
  "Number",
  "Object",
  "async",
  "of",
  "readline",
];

/** `playerID` becomes `playerId`; a name in capitals, such as `N`, stays. */
function camelCase(name: string): string {
  if (!/[a-z]/.test(name)) return name;
  return name
    .replace(
      /([A-Z])([A-Z]+)(?![a-z])/g,
      (_, first: string, rest: string) => first + rest.toLowerCase(),
    )
    .replace(/^[A-Z]/, (first) => first.toLowerCase());
}

/** Gives each variable a name that hides no other, so a repeated name is still valid code. */
export class Names {
  private readonly reserved: Set<string>;
  private readonly assigned = new Map<Variable, string>();
  private readonly inScope: string[] = [];

  constructor(
    imports: readonly string[],
    /** The names in the stub, which take priority over generated ones. */
    private readonly stubNames: readonly string[],
  ) {
    this.reserved = new Set([...RESERVED_WORDS, ...GLOBALS, ...imports]);
  }

  declare(variable: Variable): string {
    const identifier = camelCase(variable.name)
      .replace(/^(?=\d)/, "_")
      .replace(/^__+/, "_");
    const name = this.claim(
      this.reserved.has(identifier) ? `${identifier}_` : identifier,
      (each) => each === identifier || !this.stubNames.includes(each),
    );
    this.assigned.set(variable, name);
    return name;
  }

  /** A name for a variable that the generator adds: the first hint that is free. */
  fresh(...hints: [string, ...string[]]): string {
    const isFree = (name: string): boolean =>
      !this.inScope.includes(name) && !this.stubNames.includes(name);
    return this.claim(hints.find(isFree) ?? hints[0], isFree);
  }

  /**
   * As `fresh`, for a variable that is declared outside the present block, so that its name is
   * never free again.
   */
  freshGlobal(hint: string): string {
    const name = this.fresh(hint);
    this.reserved.add(name);
    return name;
  }

  of(variable: Variable): string {
    return this.assigned.get(variable) ?? variable.name;
  }

  /** The names declared in `block` are free again after it. */
  scoped<T>(block: () => T): T {
    const { length } = this.inScope;
    const result = block();
    this.inScope.length = length;
    return result;
  }

  private claim(stem: string, isAllowed: (name: string) => boolean): string {
    let name = stem;
    for (
      let n = 2;
      this.inScope.includes(name) || this.reserved.has(name) || !isAllowed(name);
      n++
    ) {
      name = `${stem}${/\d$/.test(stem) ? "_" : ""}${n}`;
    }
    this.inScope.push(name);
    return name;
  }
}
