import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Fault } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import { locate, type Site } from "./sites.js";

/** The work on one marker's type: where each shape came from, and what was wrong. */
export class Analysis {
  readonly problems: Problem[] = [];
  private readonly sites: Site[] = [];

  constructor(
    readonly compiler: Compiler,
    readonly call: ts.CallExpression,
  ) {}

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

  reportAt(node: ts.Node, fault: Fault): void {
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
