// A reference or a generator that is a command, and so has a process for each case.
import { abandon, closing, describeExit, endingOf } from "../../shared/process/children.js";
import { ASSUMED, type Outcome } from "../../shared/sandbox/messages.js";
import { Tail, type Limits } from "../../shared/verdicts/program-run.js";
import { decodeOutput } from "../../shared/base/decode.js";
import { expectStarted, startCommand, type Tool } from "../../shared/verdicts/tools.js";

/** `stdin` is a descriptor, since a command may open /dev/stdin. */
export async function runCommand(
  helper: Tool,
  argument: string,
  stdin: number | "ignore",
  { seconds, outputBytes }: Limits,
): Promise<Outcome> {
  const child = startCommand(`${helper.command} ${argument}`, [stdin, "pipe", "pipe"]);
  const words = new Tail(child.stderr);
  const chunks: Buffer[] = [];
  let [length, why] = [0, ""];
  const giveUp = (reason: string): void => {
    why ||= reason;
    abandon(child);
  };
  child.stdout?.on("data", (bytes: Buffer) => {
    chunks.push(bytes);
    if ((length += bytes.length) > outputBytes) giveUp("it floods its output");
  });
  const timer = setTimeout(giveUp, seconds * 1000, `stopped after ${seconds} s`);
  const [ending] = await Promise.all([endingOf(child), closing(child)]);
  clearTimeout(timer);
  expectStarted(helper, ending, words.text);
  const kind =
    ending.status === 0 && !why ? "done" : words.text.includes(ASSUMED) ? "assumed" : "crashed";
  return {
    kind,
    reason: `${why || describeExit(ending)}\n${words.text}`,
    output: decodeOutput(Buffer.concat(chunks)),
  };
}
