import type ts from "typescript";
import type { Marker } from "../1-find/markers.js";
import type { Compiler } from "../compiler.js";
import { asInferred, type Fault } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import { contextRoots } from "./context/receiver.js";
import type { Instantiation } from "./derived/derivation.js";
import { locate, type Site } from "./sites.js";
import { mayLoseInformation } from "./written/lost-information.js";
import { reachableNodes, type WrittenNode } from "./written/reachable-nodes.js";

/** How a marker in the body of a macro came to be read. */
export interface Instance {
  /** From the call that is being expanded to that of the marker's own macro. */
  readonly calls: readonly [ts.CallExpression, ...ts.CallExpression[]];
  readonly typeArguments: ReadonlyMap<ts.Type, Instantiation>;
  /** The names under which the reader gets the classes that the body passes. */
  readonly classNames: ReadonlyMap<ts.ClassDeclaration, string>;
}

/** The work on one marker's type: where each shape came from, and what was wrong. */
export class Analysis {
  readonly problems: Problem[] = [];
  /** The orders that `keyof` has asked for. */
  readonly keyOrders = new Map<ts.Type, string[] | undefined>();
  /** The type, if it is the context's choice. */
  inferredName: string | undefined;
  private readonly sites: Site[] = [];
  private reached: readonly WrittenNode[] | undefined;
  private misleading: readonly WrittenNode[] | undefined;

  constructor(
    readonly compiler: Compiler,
    readonly marker: Marker,
    readonly call: ts.CallExpression,
    readonly instance?: Instance,
  ) {}

  /** Where the code will stand. */
  get place(): ts.CallExpression {
    return this.instance?.calls[0] ?? this.call;
  }

  /** The calls that have a say in the type. */
  get calls(): readonly ts.CallExpression[] {
    return [...(this.instance?.calls ?? []), this.call];
  }

  rootSite(type: ts.Type): Site {
    return { type, typeArguments: this.instance?.typeArguments, path: "" };
  }

  get isInferred(): boolean {
    return this.calls.some(({ typeArguments }) => !typeArguments);
  }

  /** All the syntax that the type comes from. */
  get written(): readonly WrittenNode[] {
    const { compiler } = this;
    const rootsOf = (call: ts.CallExpression): readonly ts.Node[] =>
      call.typeArguments ?? contextRoots(compiler, call);
    return (this.reached ??= reachableNodes(compiler, this.calls.flatMap(rootsOf), true));
  }

  /** Those parts of it after which the checker's type may not be the one that was meant. */
  get suspects(): readonly WrittenNode[] {
    return (this.misleading ??= this.written.filter(({ node }) =>
      mayLoseInformation(this.compiler, node),
    ));
  }

  get size(): number {
    return this.sites.length;
  }

  originOf(site: Site): number {
    return this.sites.push(site) - 1;
  }

  readonly report = (origin: number, fault: Fault): void => {
    const site = this.sites[origin];
    const root = this.call.typeArguments?.[0];
    const node = root && site ? locate(this.compiler, site, root) : this.call;
    this.reportAt(
      node,
      site?.path ? { ...fault, message: `In ${site.path}: ${fault.message}` } : fault,
    );
  };

  reportAt(node: ts.Node, given: Fault): void {
    const { marker, inferredName } = this;
    const fault = inferredName === undefined ? given : asInferred(given, marker, inferredName);
    const isNew = !this.problems.some(
      (each) => each.node === node && each.message === fault.message,
    );
    if (isNew) this.problems.push({ ...fault, node });
  }

  /** Reports the fault and gives a stand-in, so that the other parts are still checked. */
  refuse(site: Site, fault: Fault): Shape {
    const origin = this.originOf(site);
    this.report(origin, fault);
    return { kind: "scalar", scalar: SCALARS.int, origin };
  }

  nameOf(type: ts.Type): string {
    return this.compiler.checker.typeToString(type);
  }
}
