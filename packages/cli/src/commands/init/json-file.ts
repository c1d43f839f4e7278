import { existsSync, readFileSync, writeFileSync } from "node:fs";
import {
  applyEdits,
  modify,
  parse,
  printParseErrorCode,
  type JSONPath,
  type ParseError,
} from "jsonc-parser";
import { badInput } from "../../shared/base/failure.js";

export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A JSON file that is edited in place, so that its comments and layout stay. */
export class JsonFile<T> {
  readonly existed: boolean;
  private readonly mark: string;
  private readonly original: string;
  private text: string;

  constructor(
    readonly path: string,
    initial: T,
  ) {
    this.existed = existsSync(path);
    const content = this.existed ? readFileSync(path, "utf8") : "";
    this.mark = content.startsWith("\ufeff") ? "\ufeff" : "";
    this.original = content.slice(this.mark.length);
    this.text =
      this.original.trim() === "" ? `${JSON.stringify(initial, undefined, 2)}\n` : this.original;

    const errors: ParseError[] = [];
    const value: unknown = parse(this.text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (error) {
      const lines = this.text.slice(0, error.offset).split("\n");
      const reason = printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
      throw badInput(
        `${path}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1} cannot be parsed: ${reason}. Nothing was changed.`,
      );
    }
    if (!isObject(value)) throw badInput(`${path} must hold an object. Nothing was changed.`);
  }

  get value(): T {
    return parse(this.text, [], { allowTrailingComma: true }) as T;
  }

  /** An index of -1 at the end of the path appends to an array. */
  set(path: JSONPath, value: unknown): void {
    const margin = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "  ";
    const formattingOptions = {
      insertSpaces: !margin.includes("\t"),
      tabSize: margin.includes("\t") ? 4 : margin.length,
    };
    this.text = applyEdits(this.text, modify(this.text, path, value, { formattingOptions }));
  }

  save(): void {
    if (this.text !== this.original) writeFileSync(this.path, this.mark + this.text);
  }
}
