import { isCount, MAX_COUNT } from "#transformer/without-compiler";
import { Cursor, quote } from "./cursor.js";
import {
  TYPES,
  type Command,
  type Count,
  type Script,
  type Variable,
  type Write,
} from "./syntax.js";

const MAX_NESTING = 20;

const NAME = /\w+/;
const COMMENT_KEYWORD = /(?:STATEMENT|INPUT|OUTPUT|HELP)(?!\S)/;

export function parseScript(text: string, fileName: string): Script {
  return new Parser(new Cursor(text, fileName)).script();
}

class Parser {
  private statement: string[] | undefined;
  private help: string[] | undefined;
  /** Every variable and write so far, which a later comment block may describe. */
  private readonly variables: Variable[] = [];
  private readonly writes: Write[] = [];
  /**
   * The variables that a count or a join can name here. A later one shadows an earlier one of its
   * name.
   */
  private readonly visible: Variable[] = [];
  private isInGameLoop = false;

  constructor(private readonly cursor: Cursor) {}

  script(): Script {
    const commands = this.commandsToEnd();
    if (commands.length === 0) this.cursor.fail("the stub has no commands");
    return { commands, statement: this.statement, help: this.help };
  }

  private commandsToEnd(): Command[] {
    const commands: Command[] = [];
    while (this.skipToCommand()) commands.push(this.command(0));
    return commands;
  }

  /** Takes in any comment blocks on the way. Returns whether a command follows. */
  private skipToCommand(): boolean {
    while (this.cursor.skipToWord()) {
      const keyword = this.cursor.take(COMMENT_KEYWORD);
      if (keyword === undefined) return true;
      this.commentBlock(keyword);
    }
    return false;
  }

  private commentBlock(keyword: string): void {
    const first = this.cursor.take(/[^\n]+/)?.trim();
    // Authors forget the blank line after INPUT, where a bare keyword can mean nothing else.
    const lines = [
      ...(first ? [first] : []),
      ...this.cursor.paragraph(keyword === "INPUT" ? /^(STATEMENT|OUTPUT)$/ : undefined),
    ];
    if (keyword === "STATEMENT") this.statement = lines;
    else if (keyword === "HELP") this.help = lines;
    else if (keyword === "OUTPUT") for (const write of this.writes) write.comment ??= lines;
    else for (const line of lines) this.describeVariable(line);
  }

  private describeVariable(line: string): void {
    const [, name, comment] = /^([^:]*?)\s*:\s*([^]*)$/.exec(line) ?? [];
    const variable = this.variables.find(
      (each) => each.name === name && each.comment === undefined,
    );
    if (variable && comment !== undefined) variable.comment = comment;
  }

  private command(depth: number): Command {
    const { cursor } = this;
    const word = cursor.take(/\S+/) ?? "";
    if (word.startsWith("loop") && depth === MAX_NESTING) {
      cursor.fail(`loops can nest at most ${MAX_NESTING} deep`, word);
    }
    switch (word) {
      case "read":
        return { kind: "read", variables: this.declarations("read") };
      case "loopline":
        return this.scoped(() => ({
          kind: "loopline",
          count: this.count(),
          variables: this.declarations("loopline"),
        }));
      case "loop":
        return this.scoped(() => ({
          kind: "loop",
          count: this.count(),
          body: this.loopBody(depth),
        }));
      case "gameloop":
        if (depth > 0 || this.isInGameLoop) {
          cursor.fail("a gameloop cannot be inside another loop", word);
        }
        this.isInGameLoop = true;
        return { kind: "gameloop", body: this.commandsToEnd() };
      case "write":
        return this.write();
      default:
        return cursor.fail(
          `unknown command ${quote(word)}: use read, write, loop, loopline or gameloop`,
          word,
        );
    }
  }

  /** What a loop reads is not visible after it. */
  private scoped(parse: () => Command): Command {
    const { length } = this.visible;
    const command = parse();
    this.visible.length = length;
    return command;
  }

  private loopBody(depth: number): Command {
    const { position } = this.cursor;
    if (this.skipToCommand()) return this.command(depth + 1);
    this.cursor.position = position;
    return this.cursor.fail("expected a command to repeat");
  }

  private variableNamed(name: string): Variable {
    const variable = [...this.visible].reverse().find((each) => each.name === name);
    if (variable) return variable;
    const wasInLoop = this.variables.some((each) => each.name === name);
    return this.cursor.fail(
      `${quote(name)} is ${wasInLoop ? "not declared here: it is local to an earlier loop" : "not declared by an earlier read"}`,
      name,
    );
  }

  private count(): Count {
    const { cursor } = this;
    const { position } = cursor;
    if (!cursor.skipToWord()) cursor.position = position;
    const text = cursor.expect(/\w+(?!\S)/, "a count: a number or a variable");
    if (/^\d+$/.test(text)) {
      return isCount(Number(text))
        ? Number(text)
        : cursor.fail(`a count can be at most ${MAX_COUNT}`, text);
    }
    const variable = this.variableNamed(text);
    return ["int", "long"].includes(variable.type)
      ? variable
      : cursor.fail(`${quote(text)} is a ${variable.type}, but a count must be an int`, text);
  }

  private declarations(command: "read" | "loopline"): Variable[] {
    const { cursor } = this;
    const variables: Variable[] = [];
    do {
      const name = cursor.expect(NAME, "a variable, as in n:int");
      cursor.expect(/:/, `":" and the type of ${name}`);
      const typeName = cursor.expect(NAME, "a type");
      const type =
        TYPES.find((each) => each === typeName) ??
        cursor.fail(`unknown type ${quote(typeName)}: use ${TYPES.join(", ")}`, typeName);
      variables.push({ name, type });
      if (
        command === "read" &&
        variables.length > 1 &&
        variables.some((each) => each.type === "string")
      ) {
        cursor.fail(
          "a string may hold spaces, so it must be alone in its read: use word",
          typeName,
        );
      }
      // The length is of no use in TypeScript.
      if ((type === "word" || type === "string") && cursor.take(/\(/)) {
        cursor.expect(NAME, "a length");
        cursor.expect(/\)/, '")"');
      }
    } while (!cursor.atLineEnd());
    this.variables.push(...variables);
    this.visible.push(...variables);
    return variables;
  }

  private write(): Write {
    const { cursor } = this;
    const write = cursor.take(/join[ \t]*\(/) ? this.join() : this.text();
    this.writes.push(write);
    return write;
  }

  private text(): Write {
    const first = this.cursor.take(/[^\n]+/)?.trim();
    const lines = [...(first ? [first] : []), ...this.cursor.paragraph()];
    return { kind: "write", lines: lines.length > 0 ? lines.map((line) => [line]) : [[]] };
  }

  private join(): Write {
    const { cursor } = this;
    const quoted = /"[^"\n]*"/;
    const items: (string | Variable)[] = [];
    let separator;
    do {
      if (cursor.take(/sep[ \t]*=/)) {
        separator = cursor.expect(quoted, "a separator in quotes").slice(1, -1);
      } else {
        items.push(
          cursor.take(quoted)?.slice(1, -1) ??
            this.variableNamed(cursor.expect(NAME, "a variable or text in quotes")),
        );
      }
    } while (cursor.take(/,/));
    cursor.expect(/\)/, '"," or ")"');
    const comment = cursor
      .take(/\/\/[^\n]*/)
      ?.slice(2)
      .trim();
    cursor.expect(/(?=\n|$)/, "the end of the line");
    return { kind: "write", lines: [items], separator, comment: comment ? [comment] : undefined };
  }
}
