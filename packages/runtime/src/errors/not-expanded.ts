export function notExpanded(marker: string): never {
  throw new Error(
    [
      `${marker} was not expanded: this file was compiled without the inputln transformer ` +
        "(as by tsc, tsx or node), or the transformer reported an error here.",
      "  A macro expands only where its source is visible, and not just its declaration.",
      "  To run the file:       npx inputln run FILE",
      "  To set up the project: npx inputln init, then run the build script",
      "  To see marker errors:  npx inputln check",
    ].join("\n"),
  );
}
