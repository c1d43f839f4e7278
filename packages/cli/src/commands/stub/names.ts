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
    /** The names in the stub, which get first pick. */
    private readonly wanted: readonly string[],
  ) {
    this.reserved = new Set([...RESERVED_WORDS, ...GLOBALS, ...imports]);
  }

  declare(variable: Variable): string {
    const spelled = camelCase(variable.name)
      .replace(/^(?=\d)/, "_")
      .replace(/^__+/, "_");
    const name = this.take(
      this.reserved.has(spelled) ? `${spelled}_` : spelled,
      (each) => each === spelled || !this.wanted.includes(each),
    );
    this.assigned.set(variable, name);
    return name;
  }

  /** A name of the generator's own: the first wish that is free. */
  invent(...wishes: [string, ...string[]]): string {
    const isFree = (name: string): boolean =>
      !this.inScope.includes(name) && !this.wanted.includes(name);
    return this.take(wishes.find(isFree) ?? wishes[0], isFree);
  }

  /** As `invent`, for a name that is declared outside the present block, and so is never free again. */
  inventForGood(wish: string): string {
    const name = this.invent(wish);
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

  private take(stem: string, isAllowed: (name: string) => boolean): string {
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
