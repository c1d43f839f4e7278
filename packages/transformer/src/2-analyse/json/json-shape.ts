import { messages, type DiagnosticMessage } from "../../diagnostics/catalogue.js";
import {
  mayBeBigint,
  type JsonDefinition,
  type JsonLiteral,
  type JsonType,
} from "../../shape/json.js";
import type { Shape } from "../../shape/shape.js";
import type { Analysis } from "../analysis.js";
import { alternativesOf, type Instantiation } from "../derived/derivation.js";
import { isSameInstantiation } from "../macros/deferred-types.js";
import { childSite, type TypeSite } from "../sites.js";
import { MAX_DEPTH, MAX_SITES } from "../type-to-shape.js";
import { literalOf } from "../unions.js";
import { losesNull } from "../written/lost-information.js";
import { alternativeType } from "./alternatives.js";

const ANY: JsonType = { kind: "any" };

/**
 * An array or object type that is being visited. It gets a definition's `index` if it contains
 * itself.
 */
interface Visit {
  readonly site: TypeSite;
  index?: number;
}

/** The state of the analysis of one `Json`. */
export class JsonAnalysis {
  readonly definitions: JsonDefinition[] = [];
  private readonly open: Visit[] = [];
  private readonly defined: Visit[] = [];

  constructor(readonly analysis: Analysis) {}

  refuse(site: TypeSite, error: DiagnosticMessage): JsonType {
    this.analysis.refuse(site, error);
    return ANY;
  }

  typeAt(
    site: TypeSite,
    alternatives: readonly Instantiation[] = alternativesOf(this.analysis.compiler, site),
  ): JsonType {
    const { analysis } = this;
    const { TypeFlags } = analysis.compiler.ts;
    const values = new Set<JsonLiteral>();
    const types: JsonType[] = [];
    // Definitions are numbered as they are met.
    const byName = (a: Instantiation, b: Instantiation): number =>
      analysis.nameOf(a.type) < analysis.nameOf(b.type) ? -1 : 1;
    for (const source of [...alternatives].sort(byName)) {
      const value = source.type.flags & TypeFlags.Null ? null : literalOf(analysis, source.type);
      if (value !== undefined && typeof value !== "bigint") values.add(value);
      else if (!(source.type.flags & TypeFlags.Undefined)) {
        types.push(
          alternativeType(this, {
            ...childSite(site, source.type),
            typeArguments: source.typeArguments,
            appliedTagCount: source.appliedTagCount,
          }),
        );
      }
    }
    if (types.some(({ kind }) => kind === "any")) return ANY;
    if (values.has(true) && values.delete(false) && values.delete(true)) {
      types.push({ kind: "scalar", check: ["checkBoolean"] });
    }
    if (values.size > 0 || types.length === 0) {
      types.push({ kind: "literals", values: inCanonicalOrder([...values]) });
    }
    const [only] = types;
    // As in text, what a number can hold is a number.
    const ordered = inCanonicalOrder(types).sort(
      (a, b) => Number(mayBeBigint(a)) - Number(mayBeBigint(b)),
    );
    return only && types.length === 1 ? only : { kind: "union", alternatives: ordered };
  }

  /** The type that `make` gives, or a reference to it if it contains itself. */
  compound(site: TypeSite, make: () => JsonType): JsonType {
    const { analysis, definitions, open } = this;
    const earlier = [...this.defined, ...open].find(({ site: source }) =>
      isSameInstantiation(analysis.compiler, source, site),
    );
    if (earlier) {
      earlier.index ??= definitions.push({ name: "", type: ANY }) - 1;
      return { kind: "defined", index: earlier.index };
    }
    if (analysis.diagnostics.length > 0) return ANY;
    if (open.length > MAX_DEPTH) return this.refuse(open[0]?.site ?? site, messages.growingJson());
    if (analysis.originOf(site) > MAX_SITES) return this.refuse(site, messages.tooLarge(MAX_SITES));

    const visit: Visit = { site };
    open.push(visit);
    const type = make();
    open.pop();
    if (visit.index === undefined) return type;
    const name = (site.type.aliasSymbol ?? site.type.getSymbol())?.name ?? "";
    definitions[visit.index] = { name: /^[A-Z]\w*$/.test(name) ? `${name}Value` : "Value", type };
    this.defined.push(visit);
    return { kind: "defined", index: visit.index };
  }
}

/** Sorts by content, since the checker's own order depends on what else it has seen. */
function inCanonicalOrder<T>(items: T[]): T[] {
  return items.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
}

export function jsonShape(
  analysis: Analysis,
  site: TypeSite,
  content: readonly Instantiation[],
): Shape {
  if (losesNull(analysis.compiler, analysis.writtenNodes)) {
    analysis.refuse(site, messages.needsStrictNullChecks("null"));
  }
  const json = new JsonAnalysis(analysis);
  const type = json.typeAt(site, content);
  return { kind: "json", type, definitions: json.definitions, origin: analysis.originOf(site) };
}
