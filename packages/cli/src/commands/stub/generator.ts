import { comment, fit, indent, widthAt, stringLiteral, type ListFormatter } from "./layout.js";
import { Names } from "./names.js";
import type { Member, Style } from "./styles.js";
import type { Command, Count, Script, Variable, Write } from "./syntax.js";
import { countsToRead, mayBeBlank, readsInput, variablesOf } from "./reads.js";

const DEFAULT_STATEMENT = [
  "Starter code: it reads the puzzle's input. Put your answer in place of what it writes.",
];
const DEFAULT_HELP = ["Answer with println(). To debug, use console.error()."];

export function generate(script: Script, style: Style): string {
  return new Generator(style, script.commands).file(script);
}

class Generator {
  private readonly imports = new Set<string>();
  private readonly names: Names;
  /**
   * Declarations of parsers that are hoisted, and will go before the outermost loop that is being
   * written.
   */
  private readonly parsers: string[] = [];
  private readonly outsideLoops: ReadonlySet<Variable>;
  private depth = 0;

  constructor(
    private readonly style: Style,
    commands: readonly Command[],
  ) {
    this.outsideLoops = new Set(
      commands.flatMap((each) => (each.kind === "read" ? each.variables : [])),
    );
    const stubNames = commands.flatMap(variablesOf).map(({ name }) => name);
    this.names = new Names([...style.imports, "println", "isEof", "InputError"], stubNames);
  }

  private get width(): number {
    return widthAt(this.depth);
  }

  /** Imports a name from inputln, and returns it. */
  private readonly use = (name: string): string => {
    this.imports.add(name);
    return name;
  };

  file({ commands, statement = DEFAULT_STATEMENT, help = DEFAULT_HELP }: Script): string {
    const body = this.sequence(commands);
    const names = [...this.imports]
      .map((name) => (name === "int" ? "type int" : name))
      .sort((a, b) => a.localeCompare(b, "en"));
    const header = [...comment(statement, this.width), "//", ...comment(help, this.width)];
    return [...header, `import { ${names.join(", ")} } from "inputln";`, "", ...body, ""].join(
      "\n",
    );
  }

  /** A blank line sets off the game loop, and the writing from the reading. */
  private sequence(
    commands: readonly Command[],
    before: (command: Command) => string[] = () => [],
  ): string[] {
    return commands.flatMap((command, i) => {
      const previous = commands[i - 1];
      const needsBlankLine =
        previous && (command.kind === "gameloop" || readsInput(previous) !== readsInput(command));
      const lines = [...before(command), ...this.command(command)];
      return [
        ...(needsBlankLine ? [""] : []),
        ...(this.depth === 0 ? this.parsers.splice(0) : []),
        ...lines,
      ];
    });
  }

  private nested(generate: () => string[]): string[] {
    this.depth++;
    const lines = indent(this.names.scoped(generate));
    this.depth--;
    return lines;
  }

  private command(command: Command): string[] {
    switch (command.kind) {
      case "read":
        return this.read(
          command.variables,
          undefined,
          (pattern, call) => `const ${pattern} = ${call};`,
        );
      case "loopline":
        return this.names.scoped(() => {
          const head = this.read(
            command.variables,
            command.count,
            (pattern, call) => `for (const ${pattern} of ${call}) {`,
          );
          return [
            ...head,
            ...indent(
              comment(
                [`Use ${command.variables.map((each) => this.names.of(each)).join(", ")} here.`],
                this.width - 2,
              ),
            ),
            "}",
          ];
        });
      case "loop":
        return this.names.scoped(() => {
          const i = this.names.fresh("i", "j", "k");
          return [
            `for (let ${i} = 0; ${i} < ${this.count(command.count)}; ${i}++) {`,
            ...this.nested(() => this.command(command.body)),
            "}",
          ];
        });
      case "gameloop":
        return this.gameLoop(command.body);
      case "write":
        return this.write(command);
    }
  }

  private count(count: Count): string {
    if (typeof count === "number") return String(count);
    return count.type === "long" ? `Number(${this.names.of(count)})` : this.names.of(count);
  }

  private read(
    variables: readonly Variable[],
    count: Count | undefined,
    statement: (pattern: string, call: string) => string,
  ): string[] {
    const { style, use, width } = this;
    const members = variables.map((variable) => ({
      ...variable,
      name: this.names.declare(variable),
    }));
    const notes = comment(
      members.flatMap((member) => (member.comment ? `${member.name}: ${member.comment}` : [])),
      width,
    );
    const names = members.map(({ name }) => name);
    const isText =
      members.length === 1 && members.every(({ type }) => type === "word" || type === "string");
    if (count === undefined && isText) {
      return [...notes, statement(names.join(), style.wholeLine(use))];
    }

    const format = this.format(members, count);
    const lines = fit(width, (first, second) =>
      statement(
        names.length > 1 ? first("{}", names, ",") : names.join(),
        style.line(format(second), count === undefined ? undefined : this.count(count), use),
      ),
    );
    return [...notes, ...lines];
  }

  /**
   * The type or parser of a line. In a loop, as much of a parser as is invariant is hoisted out of
   * it.
   */
  private format(
    members: readonly Member[],
    count: Count | undefined,
  ): (list: ListFormatter) => string {
    const { style, use } = this;
    const item = (list: ListFormatter): string => style.item(members, use, list);
    const repeated = (one: (list: ListFormatter) => string): ((list: ListFormatter) => string) =>
      count === undefined ? one : (list) => style.items(one(list), this.count(count));
    if (!style.hasParsers || this.depth === 0) return repeated(item);

    const nameHint = members[0]?.name ?? "";
    const isKnownOutsideLoops =
      typeof count !== "object" ? count !== undefined : this.outsideLoops.has(count);
    if (isKnownOutsideLoops) return this.hoist(`${nameHint}Line`, repeated(item));
    return repeated(members.length > 1 ? this.hoist(`${nameHint}Fields`, item) : item);
  }

  private hoist(nameHint: string, parser: (list: ListFormatter) => string): () => string {
    const name = this.names.freshGlobal(nameHint);
    this.parsers.push(...fit(widthAt(0), (_, list) => `const ${name} = ${parser(list)};`));
    return () => name;
  }

  private write({ lines, separator, comment: outputComment = [] }: Write): string[] {
    const { width } = this;
    const calls = lines.flatMap((items) => {
      const values = items.map((item) =>
        typeof item === "string" ? stringLiteral(item, width) : this.names.of(item),
      );
      const println = this.use("println");
      if (separator !== undefined) {
        return fit(
          width,
          (_, list) =>
            `${println}(${list("[]", values, ",")}.join(${stringLiteral(separator, width)}));`,
        );
      }
      return fit(
        values.join().includes("\n") ? 0 : width,
        (_, list) => `${println}${list("()", values, ",")};`,
      );
    });
    return [...comment(outputComment, width), ...calls];
  }

  /**
   * The body of the game loop. If counts of 0 would make a turn read nothing, it also breaks, since
   * the end of input would never be met.
   */
  private turn(body: readonly Command[], before?: (command: Command) => string[]): string[] {
    const lines = this.sequence(body, before);
    const conditions = body.map(countsToRead).filter((counts) => counts !== undefined);
    if (conditions.some(({ length }) => length === 0)) return lines;
    const noneRead = conditions.map((counts) => {
      const text = [...new Set(counts)].map((count) => `${this.names.of(count)} < 1`).join(" || ");
      return counts.length > 1 && conditions.length > 1 ? `(${text})` : text;
    });
    const tests = [...new Set(noneRead)];
    const exit = `if (${tests.join(" && ")}) break;`;
    return [
      ...lines,
      "",
      "// With these counts, no input comes with a turn.",
      ...(exit.length <= this.width
        ? [exit]
        : ["if (", ...indent(tests.join(" &&\n").split("\n")), ") break;"]),
    ];
  }

  private gameLoop(body: readonly Command[]): string[] {
    const firstRead = body.findIndex(readsInput);
    if (!body.some(countsToRead)) {
      const finished = this.names.fresh("finished");
      return [
        "// The game loop. No input comes with a turn, so your code decides when it ends.",
        `for (let ${finished} = false; !${finished}; ) {`,
        ...this.nested(() => [...this.sequence(body), `${finished} = true;`]),
        "}",
      ];
    }
    const title = "// The game loop: one pass for each turn, until the input ends.";
    const firstAnswer = body.findIndex((command, i) => i > firstRead && !readsInput(command));
    if (body.slice(firstRead, firstAnswer < 0 ? undefined : firstAnswer).every(mayBeBlank)) {
      // A turn may be all blank lines, and `isEof` would block while it looked past them.
      const loop = this.nested(() => [
        "while (true) {",
        ...this.nested(() => this.turn(body)),
        "}",
      ]);
      return [
        title,
        "try {",
        ...loop,
        "} catch (error) {",
        `  if (!(error instanceof ${this.use("InputError")} && error.kind === "eof")) throw error;`,
        "}",
      ];
    }
    const atEnd = `${this.use("isEof")}()`;
    if (firstRead === 0) {
      return [title, `while (!${atEnd}) {`, ...this.nested(() => this.turn(body)), "}"];
    }
    // The referee waits for the output that precedes the first read, so the test for the end of
    // input comes after that.
    const breakAtEof = (command: Command): string[] =>
      command === body[firstRead] ? [`if (${atEnd}) break;`] : [];
    return [title, "while (true) {", ...this.nested(() => this.turn(body, breakAtEof)), "}"];
  }
}
