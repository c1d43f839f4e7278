import { comment, fit, indent, roomAt, stringLiteral, type List } from "./layout.js";
import { Names } from "./names.js";
import type { Field, Style } from "./styles.js";
import type { Command, Count, Script, Variable, Write } from "./syntax.js";
import { countsToRead, mayBeBlank, reads, variablesOf } from "./reads.js";

const STATEMENT = [
  "Starter code: it reads the puzzle's input. Put your answer in place of what it writes.",
];
const HELP = ["Answer with println(). To debug, use console.error()."];

export function generate(script: Script, style: Style): string {
  return new Generator(style, script.commands).file(script);
}

class Generator {
  private readonly imports = new Set<string>();
  private readonly names: Names;
  /** The declarations of parsers, for before the outermost loop that is being written. */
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
    const wanted = commands.flatMap(variablesOf).map(({ name }) => name);
    this.names = new Names([...style.imports, "println", "isEof", "InputError"], wanted);
  }

  private get room(): number {
    return roomAt(this.depth);
  }

  private readonly use = (name: string): string => {
    this.imports.add(name);
    return name;
  };

  file({ commands, statement = STATEMENT, help = HELP }: Script): string {
    const body = this.sequence(commands);
    const names = [...this.imports]
      .map((name) => (name === "int" ? "type int" : name))
      .sort((a, b) => a.localeCompare(b, "en"));
    const header = [...comment(statement, this.room), "//", ...comment(help, this.room)];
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
      const isApart =
        previous && (command.kind === "gameloop" || reads(previous) !== reads(command));
      const lines = [...before(command), ...this.command(command)];
      return [
        ...(isApart ? [""] : []),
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
                this.room - 2,
              ),
            ),
            "}",
          ];
        });
      case "loop":
        return this.names.scoped(() => {
          const i = this.names.invent("i", "j", "k");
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
    const { style, use, room } = this;
    const fields = variables.map((variable) => ({
      ...variable,
      name: this.names.declare(variable),
    }));
    const notes = comment(
      fields.flatMap((field) => (field.comment ? `${field.name}: ${field.comment}` : [])),
      room,
    );
    const names = fields.map(({ name }) => name);
    const isText =
      fields.length === 1 && fields.every(({ type }) => type === "word" || type === "string");
    if (count === undefined && isText) {
      return [...notes, statement(names.join(), style.wholeLine(use))];
    }

    const format = this.format(fields, count);
    const lines = fit(room, (first, second) =>
      statement(
        names.length > 1 ? first("{}", names, ",") : names.join(),
        style.line(format(second), count === undefined ? undefined : this.count(count), use),
      ),
    );
    return [...notes, ...lines];
  }

  /** The type or parser of a line. In a loop, all of a parser that can be is made before it. */
  private format(fields: readonly Field[], count: Count | undefined): (list: List) => string {
    const { style, use } = this;
    const item = (list: List): string => style.item(fields, use, list);
    const repeated = (one: (list: List) => string): ((list: List) => string) =>
      count === undefined ? one : (list) => style.items(one(list), this.count(count));
    if (!style.hasParsers || this.depth === 0) return repeated(item);

    const wish = fields[0]?.name ?? "";
    const isKnownBefore =
      typeof count !== "object" ? count !== undefined : this.outsideLoops.has(count);
    if (isKnownBefore) return this.hoisted(`${wish}Line`, repeated(item));
    return repeated(fields.length > 1 ? this.hoisted(`${wish}Fields`, item) : item);
  }

  private hoisted(wish: string, parser: (list: List) => string): () => string {
    const name = this.names.inventForGood(wish);
    this.parsers.push(...fit(roomAt(0), (_, list) => `const ${name} = ${parser(list)};`));
    return () => name;
  }

  private write({ lines, separator, comment: note = [] }: Write): string[] {
    const { room } = this;
    const calls = lines.flatMap((parts) => {
      const values = parts.map((part) =>
        typeof part === "string" ? stringLiteral(part, room) : this.names.of(part),
      );
      const println = this.use("println");
      if (separator !== undefined) {
        return fit(
          room,
          (_, list) =>
            `${println}(${list("[]", values, ",")}.join(${stringLiteral(separator, room)}));`,
        );
      }
      return fit(
        values.join().includes("\n") ? 0 : room,
        (_, list) => `${println}${list("()", values, ",")};`,
      );
    });
    return [...comment(note, room), ...calls];
  }

  /** A turn, and a way out of a loop whose counts are 0, since the end of input would not be met. */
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
      ...(exit.length <= this.room
        ? [exit]
        : ["if (", ...indent(tests.join(" &&\n").split("\n")), ") break;"]),
    ];
  }

  private gameLoop(body: readonly Command[]): string[] {
    const firstRead = body.findIndex(reads);
    if (!body.some(countsToRead)) {
      const finished = this.names.invent("finished");
      return [
        "// The game loop. No input comes with a turn, so your code decides when it ends.",
        `for (let ${finished} = false; !${finished}; ) {`,
        ...this.nested(() => [...this.sequence(body), `${finished} = true;`]),
        "}",
      ];
    }
    const title = "// The game loop: one pass for each turn, until the input ends.";
    const firstAnswer = body.findIndex((command, i) => i > firstRead && !reads(command));
    if (body.slice(firstRead, firstAnswer < 0 ? undefined : firstAnswer).every(mayBeBlank)) {
      // `isEof` would wait for more than a turn of blank lines.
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
    // The referee waits for what comes before the first read.
    const leave = (command: Command): string[] =>
      command === body[firstRead] ? [`if (${atEnd}) break;`] : [];
    return [title, "while (true) {", ...this.nested(() => this.turn(body, leave)), "}"];
  }
}
