import { expect, vi } from "vitest";
import { PATIENTLY } from "./project.mjs";

/** Opens a file with a marker in the folder's tsserver, hovers over it, and then types a fault and a slip. */
export async function tryEditor(folder, args = []) {
  const file = folder
    .write({ "edited.ts": 'import { $input } from "inputln";\n$input<number>("Age: ");\n' })
    .path("edited.ts");
  const server = folder.start(process.execPath, [
    "node_modules/typescript/lib/tsserver.js",
    "--disableAutomaticTypingAcquisition",
    ...args,
  ]);
  let seq = 0;
  const send = (command, rest) =>
    server.send(
      `${JSON.stringify({ seq: ++seq, type: "request", command, arguments: { file, ...rest } })}\n`,
    );
  function request(command, rest) {
    send(command, rest);
    return vi.waitFor(() => {
      const line = server.stdout
        .split("\n")
        .slice(0, -1)
        .find((each) => each.includes(`"request_seq":${seq},`));
      expect(line).toBeDefined();
      return JSON.parse(line).body;
    }, PATIENTLY);
  }
  try {
    send("open");
    const hover = (await request("quickinfo", { line: 2, offset: 3 })).documentation;
    const errorsBefore = await request("semanticDiagnosticsSync");
    send("change", { line: 2, offset: 8, endLine: 2, endOffset: 14, insertString: "any" });
    const errorsAfter = await request("semanticDiagnosticsSync");
    send("change", {
      line: 2,
      offset: 1,
      endLine: 2,
      endOffset: 12,
      insertString: "export const [a] = $input",
    });
    return { hover, errorsBefore, errorsAfter, warnings: await request("semanticDiagnosticsSync") };
  } finally {
    server.child.kill();
  }
}
