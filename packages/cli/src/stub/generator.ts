import { literal } from "#transformer/text";
import { Names } from "./names.js";
import type { Style } from "./styles.js";
import type { Command, Count, Script, Variable, Write } from "./syntax.js";

const WIDTH = 100;
const STATEMENT = [
  "Starter code: it reads the puzzle's input. Put your answer in place of what it writes.",
];
const HELP = ["Answer with println(). To debug, use console.error()."];

export function generate(script: Script, style: Style): string {
  return new Generator(style, script.commands).file(script);
}

/** No text of the stub may end the comment, or turn it into a directive to the compiler. */
function comment(lines: readonly string[]): string[] {
  return lines.map((line) =>
    `// ${line.replace(/[\p{Cc}\u2028\u2029]/gu, " ").replace(/^\s*(@\S*)/, "`$1`")}`.trimEnd(),
  );
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

function variablesOf(command: Command): readonly Variable[] {
  if (command.kind === "gameloop") return command.body.flatMap(variablesOf);
  if (command.kind === "loop") return variablesOf(command.body);
  return command.kind === "write" ? [] : command.variables;
}

function reads(command: Command): boolean {
  return variablesOf(command).length > 0;
}

/** Whether the line of a command may be blank, so that looking past it could wait for ever. */
function mayBeBlank(command: Command): boolean {
  if (command.kind === "loop") return mayBeBlank(command.body);
  if (command.kind === "loopline") return command.count === 0 || typeof command.count !== "number";
  return command.kind === "read" && command.variables[0]?.type === "string";
}

class Generator {
  private readonly imports = new Set<string>();
  private readonly names: Names;
  private depth = 0;

  constructor(
    private readonly style: Style,
    commands: readonly Command[],
  ) {
    const wanted = commands.flatMap(variablesOf).map(({ name }) => name);
    this.names = new Names([...style.imports, "println", "isEof", "InputError"], wanted);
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
    const header = [...comment(statement), "//", ...comment(help)];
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
      return [...(isApart ? [""] : []), ...before(command), ...this.command(command)];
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
            this.count(command.count),
            (pattern, call) => `for (const ${pattern} of ${call}) {`,
          );
          return [
            ...head,
            `  // Use ${command.variables.map((each) => this.names.of(each)).join(", ")} here.`,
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
    count: string | undefined,
    statement: (pattern: string, call: string) => string,
  ): string[] {
    const fields = variables.map((variable) => ({
      ...variable,
      name: this.names.declare(variable),
    }));
    const notes = comment(
      fields.flatMap((field) => (field.comment ? `${field.name}: ${field.comment}` : [])),
    );
    const names = fields.map(({ name }) => name).join(", ");
    const pattern = fields.length > 1 ? `{ ${names} }` : names;
    if (
      count === undefined &&
      fields.length === 1 &&
      fields.every(({ type }) => type === "word" || type === "string")
    ) {
      return [...notes, statement(pattern, this.style.wholeLine(this.use))];
    }
    const short = statement(
      pattern,
      this.style.line(
        fields,
        count,
        this.use,
        (members, separator) => `{ ${members.join(`${separator} `)} }`,
      ),
    );
    if (short.length + 2 * this.depth <= WIDTH) return [...notes, short];
    const long = this.style.line(
      fields,
      count,
      this.use,
      (members, separator) => `{\n${members.map((each) => `  ${each}${separator}\n`).join("")}}`,
    );
    return [...notes, ...statement(pattern, long).split("\n")];
  }

  private write({ lines, separator, comment: note = [] }: Write): string[] {
    const calls = lines.map((parts) => {
      const values = parts
        .map((part) =>
          typeof part === "string" ? literal(part).render("ts") : this.names.of(part),
        )
        .join(", ");
      return `${this.use("println")}(${separator === undefined ? values : `[${values}].join(${literal(separator).render("ts")})`});`;
    });
    return [...comment(note), ...calls];
  }

  private gameLoop(body: readonly Command[]): string[] {
    const firstRead = body.findIndex(reads);
    if (firstRead < 0) {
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
        ...this.nested(() => this.sequence(body)),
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
      return [title, `while (!${atEnd}) {`, ...this.nested(() => this.sequence(body)), "}"];
    }
    // The referee waits for what comes before the first read.
    const leave = (command: Command): string[] =>
      command === body[firstRead] ? [`if (${atEnd}) break;`] : [];
    return [title, "while (true) {", ...this.nested(() => this.sequence(body, leave)), "}"];
  }
}
