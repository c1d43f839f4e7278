import { freshName, RESERVED_WORDS } from "#transformer/without-compiler";

/** Legal names that a member must not have, since a starter program, its module or a formula gives them a meaning. */
const PREDEFINED =
  "bigint char configure console constructor exports index int module println require".split(" ");

/** Hands out the names of one scope, each of them once. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set([...RESERVED_WORDS, ...PREDEFINED, ...taken]);
  }

  /** Returns an inner scope, whose names shadow none that this scope has handed out so far. */
  nested(): Names {
    return new Names(this.taken);
  }

  /** Takes `hint`, with a number after it if it is not free. */
  fresh(hint: string): string {
    const name = freshName(hint, (each) => this.taken.has(each));
    this.taken.add(name);
    return name;
  }

  /** Takes the first free name in `hints`, which are separated by spaces, or else numbers the first. */
  firstFree(hints: string): string {
    const names = hints.split(" ");
    return this.fresh(names.find((name) => !this.taken.has(name)) ?? names[0] ?? "");
  }
}
