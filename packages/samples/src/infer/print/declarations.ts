// Writes a parse as the type declarations that a person would write.
import { printFormula, type Formula } from "../grammar/formulas.js";
import {
  formulasOf,
  isFormula,
  type CasesProduction,
  type Length,
  type RowsProduction,
} from "../grammar/productions.js";
import { wordsOf } from "../lines.js";
import { Names } from "../names.js";
import { isLoneCount } from "../search/costs/cases.js";
import type { ParseNode } from "../search/parse.js";
import type { TextType } from "../texts/text-type.js";
import { arrayOf, quote } from "../type-syntax.js";
import { silentLosses } from "./losses.js";
import {
  declareRecord,
  PRINT_WIDTH,
  type Declarations,
  type Item,
  type Member,
} from "./members.js";
import {
  bareVariableOf,
  hintsForArray,
  hintsForCases,
  hintsForCounts,
  hintsForItem,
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

/**
 * Makes the integers of a line `bigint` if one of them is. They mostly share its range, and arithmetic
 * cannot mix the two types. A count or a vertex is an `int` whatever its digits suggest.
 */
function harmonise(types: readonly string[], isIndex: (at: number) => boolean): string[] {
  const integer = types.includes("bigint") ? "bigint" : "int";
  return types.map((type, at) => (isIndex(at) ? "int" : type === "int" ? integer : type));
}

/** Returns the variables that are lengths in some nodes, other than those that a case declares. */
function countsIn(nodes: readonly ParseNode[]): number[] {
  return nodes.flatMap(({ production, variableCount, wordLengthVariable, body = [] }) => [
    ...(wordLengthVariable === undefined ? [] : [wordLengthVariable]),
    ...formulasOf(production).flatMap(({ variables }) => variables),
    ...countsIn(body).filter((variable) => variable < variableCount),
  ]);
}

/** Writes members, and collects the type aliases that they need. */
class MemberPrinter {
  readonly aliases: string[] = [];
  readonly notes = new Set<string>();
  private readonly aliasNames = new Names(["Input"]);

  membersOf(nodes: readonly ParseNode[], scope: Scope): Member[] {
    const { variableNames, names } = scope;
    const countHints = hintsForCounts(nodes, variableNames.length);
    const mayHaveCounts =
      variableNames.length > 0 ||
      nodes.some(
        (node) => node.production.kind !== "fields" || node.wordLengthVariable !== undefined,
      );
    const counts = countsIn(nodes);
    const variablesOf = (node: ParseNode): Member[] => {
      const { code, memberTypes } = node.type;
      const isCount = (at: number): boolean => counts.includes(node.variableCount + at);
      const isOperand = !mayHaveCounts && (nodes.length > 1 || memberTypes !== undefined);
      return harmonise(memberTypes ?? [code], isCount).map((type) => {
        const countHint = countHints.get(variableNames.length) ?? "";
        const name = names.firstFree(`${countHint} ${hintsForScalar(type, isOperand)}`.trim());
        variableNames.push(name);
        return { name, type };
      });
    };

    return nodes.flatMap((node, i): Member | Member[] => {
      const { production, type } = node;
      const endsInput = scope.isTopLevel && i === nodes.length - 1;
      for (const note of silentLosses(node, counts)) this.notes.add(note);
      switch (production.kind) {
        case "fields":
          return variablesOf(node);
        case "array":
          return {
            name: names.firstFree(hintsForArray(type)),
            type: vecOf(type.code, production.length, scope),
          };
        case "line":
          return { name: names.firstFree(hintsForLine(type)), type: this.lineType(type) };
        case "rows":
          return this.rowsMember(
            production,
            node,
            scope,
            endsInput,
            isLoneCount(nodes.slice(0, i)),
          );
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
    followsLoneCount: boolean,
  ): Member {
    const member = (hints: string, row: string, labels?: string): Member => {
      const name = scope.names.firstFree(hints);
      const item: Item = labels
        ? { form: "tuple", names: [...labels] }
        : { form: "whole", names: [scope.names.nested().firstFree(hintsForItem(name))] };
      // Rows that are all there is but their count are often cases of one line.
      const areCases =
        endsInput && followsLoneCount && bareVariableOf(length) === 0 && !width && name !== "grid";
      return { name, type: listOf(row, length, scope, endsInput), ...(areCases && { item }) };
    };
    if (width) return member(hintsForMatrix(type), vecOf(type.code, width, scope));
    const isQueries = scope.variableNames[bareVariableOf(length) ?? -1] === "q";
    const role = isQueries ? "queries" : isEdgeList && type.memberTypes ? "edges" : undefined;
    const hints = hintsForRows(type, role);
    if (!type.memberTypes || type.extent !== "fields") return member(hints, this.lineType(type));
    const memberTypes = harmonise(type.memberTypes, (at) => role === "edges" && at < 2);
    const labels = (role === "edges" ? "uvwx" : "abcdefghij").slice(0, memberTypes.length);
    return member(hints, labelledTuple(memberTypes, labels), labels);
  }

  private casesMember(
    { length }: CasesProduction,
    { body = [] }: ParseNode,
    scope: Scope,
    endsInput: boolean,
  ): Member {
    const name = scope.names.firstFree(scope.isTopLevel ? hintsForCases(length, body) : "groups");
    const caseMembers = this.membersOf(body, {
      variableNames: [...scope.variableNames],
      names: scope.names.nested(),
      isTopLevel: false,
    });
    const [only] = caseMembers;
    if (only && caseMembers.length === 1) {
      const item: Item = { form: "whole", names: [only.name] };
      return { name, type: listOf(only.type, length, scope, endsInput), item };
    }
    const alias = this.aliasNames.fresh(scope.isTopLevel ? "Case" : "Group");
    this.aliases.push(declareRecord(alias, caseMembers));
    const item: Item = { form: "record", names: caseMembers.map((member) => member.name) };
    return { name, type: listOf(alias, length, scope, endsInput), item };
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
  const members = printer.membersOf(nodes, scope);
  return { members, aliases: printer.aliases, notes: [...printer.notes] };
}
