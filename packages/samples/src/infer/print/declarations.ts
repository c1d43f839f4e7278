// Writes a parse as the type declarations that a person would write.
import { printFormula, type Formula } from "../grammar/formulas.js";
import {
  isFormula,
  type CasesProduction,
  type Length,
  type RowsProduction,
} from "../grammar/productions.js";
import { wordsOf } from "../lines.js";
import { Names } from "../names.js";
import type { ParseNode } from "../search/parse.js";
import type { TextType } from "../texts/text-type.js";
import { arrayOf, quote } from "../type-syntax.js";
import { declareRecord, PRINT_WIDTH, type Declarations, type Member } from "./members.js";
import {
  bareVariableOf,
  hintsForArray,
  hintsForCases,
  hintsForCounts,
  hintsForLine,
  hintsForMatrix,
  hintsForRows,
  hintsForScalar,
} from "./name-hints.js";

/** The scope of a record: the whole input, or one case. */
interface Scope {
  /** The name of each variable so far, by its index. Those of the outer scope come first. */
  readonly variableNames: string[];
  readonly names: Names;
  readonly isTopLevel: boolean;
}

/** A longer type of a line gets an alias. */
const MAX_INLINE_LENGTH = 70;

function vecOf(item: string, length: Formula, { variableNames }: Scope): string {
  return `Vec<${item}, ${printFormula(length, variableNames)}>`;
}

/** Writes a list that ends as `length` says. A block that ends the input needs no `Block`. */
function listOf(item: string, length: Length, scope: Scope, endsInput: boolean): string {
  if (isFormula(length)) return vecOf(item, length, scope);
  if (length === "rest" || (length === "block" && endsInput)) return arrayOf(item);
  if (length === "block") return `Block<${arrayOf(item)}>`;
  const words = wordsOf(length.sentinel).map((word) => (/\d/.test(word) ? word : quote(word)));
  return `Until<${item}, ${words.length > 1 ? `[${words.join(", ")}]` : words.join("")}>`;
}

function labelledTuple(memberTypes: readonly string[], labels: string): string {
  return `[${memberTypes.map((type, i) => `${labels.charAt(i)}: ${type}`).join(", ")}]`;
}

/** Writes members, and collects the type aliases that they need. */
class MemberPrinter {
  readonly aliases: string[] = [];
  private readonly aliasNames = new Names(["Input"]);

  membersOf(nodes: readonly ParseNode[], scope: Scope): Member[] {
    const { variableNames, names } = scope;
    const countHints = hintsForCounts(nodes, variableNames.length);
    const mayHaveCounts =
      variableNames.length > 0 ||
      nodes.some(
        (node) => node.production.kind !== "fields" || node.wordLengthVariable !== undefined,
      );
    const variablesOf = ({ code, memberTypes }: TextType): Member[] => {
      const isOperand = !mayHaveCounts && (nodes.length > 1 || memberTypes !== undefined);
      return (memberTypes ?? [code]).map((type) => {
        const countHint = countHints.get(variableNames.length) ?? "";
        const name = names.firstFree(`${countHint} ${hintsForScalar(type, isOperand)}`.trim());
        variableNames.push(name);
        return { name, type };
      });
    };

    return nodes.flatMap((node, i): Member | Member[] => {
      const { production, type } = node;
      const endsInput = scope.isTopLevel && i === nodes.length - 1;
      switch (production.kind) {
        case "fields":
          return variablesOf(type);
        case "array":
          return {
            name: names.firstFree(hintsForArray(type)),
            type: vecOf(type.code, production.length, scope),
          };
        case "line":
          return { name: names.firstFree(hintsForLine(type)), type: this.lineType(type) };
        case "rows":
          return this.rowsMember(production, node, scope, endsInput);
        case "cases":
          return this.casesMember(production, node, scope, endsInput);
      }
    });
  }

  private rowsMember(
    { length, width }: RowsProduction,
    { type, isEdgeList }: ParseNode,
    scope: Scope,
    endsInput: boolean,
  ): Member {
    const member = (hints: string, row: string): Member => ({
      name: scope.names.firstFree(hints),
      type: listOf(row, length, scope, endsInput),
    });
    if (width) return member(hintsForMatrix(type), vecOf(type.code, width, scope));
    const isQueries = scope.variableNames[bareVariableOf(length) ?? -1] === "q";
    const role = isQueries ? "queries" : isEdgeList && type.memberTypes ? "edges" : undefined;
    const row =
      type.memberTypes && type.extent === "fields"
        ? labelledTuple(type.memberTypes, role === "edges" ? "uvwx" : "abcdefghij")
        : this.lineType(type);
    return member(hintsForRows(type, role), row);
  }

  private casesMember(
    { length }: CasesProduction,
    { body = [] }: ParseNode,
    scope: Scope,
    endsInput: boolean,
  ): Member {
    const name = scope.names.firstFree(hintsForCases(length, body));
    const caseMembers = this.membersOf(body, {
      variableNames: [...scope.variableNames],
      names: scope.names.nested(),
      isTopLevel: false,
    });
    if (caseMembers.length === 1) {
      return { name, type: listOf(caseMembers[0]?.type ?? "", length, scope, endsInput) };
    }
    const alias = this.aliasNames.fresh("Case");
    this.aliases.push(declareRecord(alias, caseMembers));
    return { name, type: listOf(alias, length, scope, endsInput), caseMembers };
  }

  /** Writes the type of a whole line. A union or a long type is declared as an alias. */
  private lineType({ code, extent, alternatives, nameHint }: TextType): string {
    let type = code;
    if (alternatives || code.length > MAX_INLINE_LENGTH) {
      type = this.aliasNames.fresh(nameHint === "query" ? "Query" : "Item");
      const oneLine = `type ${type} = ${code};`;
      this.aliases.push(
        oneLine.length <= PRINT_WIDTH || !alternatives
          ? oneLine
          : `type ${type} =\n  | ${alternatives.join("\n  | ")};`,
      );
    }
    return extent === "row" ? `Row<${type}>` : type;
  }
}

export function declarationsOf(nodes: readonly ParseNode[]): Declarations {
  const printer = new MemberPrinter();
  const scope = { variableNames: [], names: new Names(), isTopLevel: true };
  return { members: printer.membersOf(nodes, scope), aliases: printer.aliases };
}
