import type ts from "typescript";
import type { Marker } from "../1-find/markers.js";
import type { Compiler } from "../compiler.js";
import { asInferred, type DiagnosticMessage } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import { contextRoots } from "./context/receiver.js";
import type { Instantiation } from "./derived/derivation.js";
import { locate, type TypeSite } from "./sites.js";
import { mayLoseInformation } from "./written/lost-information.js";
import { reachableNodes, type WrittenNode } from "./written/reachable-nodes.js";

/** How a marker in the body of a macro came to be read. */
export interface MacroInstance {
  /** From the call that is being expanded to that of the marker's own macro. */
  readonly calls: readonly [ts.CallExpression, ...ts.CallExpression[]];
  readonly typeArguments: ReadonlyMap<ts.Type, Instantiation>;
  /** The names under which the reader gets the classes that the body passes. */
  readonly classNames: ReadonlyMap<ts.ClassDeclaration, string>;
}

/**
 * The state of phase 2 for one marker: the site that each shape came from, and the errors so far.
 */
export class Analysis {
  readonly diagnostics: Diagnostic[] = [];
  /** The order of the keys of each type that `keyof` was applied to. */
  readonly keyOrders = new Map<ts.Type, string[] | undefined>();
  /** The name of the marker's type, if it was inferred from the context. */
  inferredName: string | undefined;
  private readonly sites: TypeSite[] = [];
  private writtenCache: readonly WrittenNode[] | undefined;
  private lossyCache: readonly WrittenNode[] | undefined;

  constructor(
    readonly compiler: Compiler,
    readonly marker: Marker,
    readonly call: ts.CallExpression,
    readonly macroInstance?: MacroInstance,
  ) {}

  /**
   * The call that the generated code replaces: for a marker in a macro, that of the outermost
   * macro.
   */
  get expansionSite(): ts.CallExpression {
    return this.macroInstance?.calls[0] ?? this.call;
  }

  /** The calls whose type arguments or contexts decide the marker's type. */
  get calls(): readonly ts.CallExpression[] {
    return [...(this.macroInstance?.calls ?? []), this.call];
  }

  rootSite(type: ts.Type): TypeSite {
    return { type, typeArguments: this.macroInstance?.typeArguments, path: "" };
  }

  get isInferred(): boolean {
    return this.calls.some(({ typeArguments }) => !typeArguments);
  }

  /** All the syntax that the type comes from. */
  get writtenNodes(): readonly WrittenNode[] {
    const { compiler } = this;
    const rootsOf = (call: ts.CallExpression): readonly ts.Node[] =>
      call.typeArguments ?? contextRoots(compiler, call);
    return (this.writtenCache ??= reachableNodes(compiler, this.calls.flatMap(rootsOf), true));
  }

  /** The written nodes at which the checker may have lost a format, or an order. */
  get lossyNodes(): readonly WrittenNode[] {
    return (this.lossyCache ??= this.writtenNodes.filter(({ node }) =>
      mayLoseInformation(this.compiler, node),
    ));
  }

  get siteCount(): number {
    return this.sites.length;
  }

  originOf(site: TypeSite): number {
    return this.sites.push(site) - 1;
  }

  readonly report = (origin: number, error: DiagnosticMessage): void => {
    const site = this.sites[origin];
    const root = this.call.typeArguments?.[0];
    const node = root && site ? locate(this.compiler, site, root) : this.call;
    this.reportAt(
      node,
      site?.path ? { ...error, message: `In ${site.path}: ${error.message}` } : error,
    );
  };

  reportAt(node: ts.Node, given: DiagnosticMessage): void {
    const { marker, inferredName } = this;
    const error = inferredName === undefined ? given : asInferred(given, marker, inferredName);
    const isNew = !this.diagnostics.some(
      (each) => each.node === node && each.message === error.message,
    );
    if (isNew) this.diagnostics.push({ ...error, node });
  }

  /** Reports the error and gives a stand-in, so that the rest of the type is still checked. */
  refuse(site: TypeSite, error: DiagnosticMessage): Shape {
    const origin = this.originOf(site);
    this.report(origin, error);
    return { kind: "scalar", scalar: SCALARS.int, origin };
  }

  nameOf(type: ts.Type): string {
    return this.compiler.checker.typeToString(type);
  }
}
