/** They cannot name a variable, or the starter program uses them. */
const TAKEN =
  `arguments await break case catch class console const constructor continue debugger default delete do else enum eval
  export exports extends false finally for function if implements import in index instanceof int interface let module new null
  package println private protected public require return static super switch this throw true try typeof undefined var void
  while with yield char bigint`.split(/\s+/);

export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set([...TAKEN, ...taken]);
  }

  /** For an inner scope, whose names hide none of these. */
  nested(): Names {
    return new Names(this.taken);
  }

  fresh(wish: string): string {
    let name = wish;
    for (let n = 2; this.taken.has(name); n++) name = `${wish}${n}`;
    this.taken.add(name);
    return name;
  }

  /** `wishes` are separated by spaces. */
  firstFree(wishes: string): string {
    const all = wishes.split(" ");
    return this.fresh(all.find((wish) => !this.taken.has(wish)) ?? all[0] ?? "");
  }
}
