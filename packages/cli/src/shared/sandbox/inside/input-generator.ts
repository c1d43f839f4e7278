// Gives each marker its text as the program reaches it.
import { Draft, TooLarge, Unmet, type Drafted, type Recipe } from "#samples/generate";
import type { Outcome, SandboxProgram } from "../messages.js";

export interface GeneratorListener {
  readonly onMarker: () => void;
  readonly onProgress: () => void;
  readonly end: (kind: Outcome["kind"], reason: string) => never;
}

type Reader = (...args: unknown[]) => unknown;

const NO_MARKER_MESSAGE =
  "the program reads input that no marker asks for, as a function such as readInt does. Only a marker has a type to generate from";

export class InputGenerator {
  private readonly draft: Draft;
  private pending = "";
  private isReading = false;
  private hasEnded = false;
  /** `isEof` has said no, and no marker has come since. */
  private hasPromisedInput = false;

  constructor(
    private readonly markers: SandboxProgram["markers"],
    recipe: Recipe,
    private readonly listener: GeneratorListener,
  ) {
    this.draft = new Draft(recipe, listener.onProgress);
  }

  get drafted(): Drafted {
    return this.draft.drafted;
  }

  /** A marker that looks past its own text, as `$readAll` does, makes that the end of the input. */
  takeText(): string {
    const { pending } = this;
    if (pending === "" && !this.isReading && !this.hasEnded) {
      this.listener.end("impossible", NO_MARKER_MESSAGE);
    }
    this.hasEnded ||= pending === "";
    this.pending = "";
    return pending;
  }

  isEof(): boolean {
    this.hasPromisedInput ||= !this.hasEnded && this.draft.hasMore();
    return (this.hasEnded = !this.hasPromisedInput);
  }

  /** The marker's own reader, after its text has been made. */
  wrapReader(id: number, read: Reader): Reader {
    const use = this.markers[id] as SandboxProgram["markers"][number];
    const { marker, location } = use;
    return (...args) => {
      const mayEnd = marker === "$tryInput" || marker === "$scanline" || this.draft.mayEndAt(id);
      try {
        if (!(mayEnd ? this.isEof() : this.hasEnded)) {
          this.pending += this.draft.textFor(id, use, args);
        }
      } catch (error) {
        if (!(error instanceof Unmet)) throw error;
        this.listener.end(
          error instanceof TooLarge ? "too large" : "unmet",
          `${location}: ${error.message}`,
        );
      }
      this.hasPromisedInput = false;
      this.hasEnded ||= marker === "$table" || (marker === "$lines" && args.length === 0);
      this.listener.onMarker();
      this.isReading = true;
      try {
        return read(...args);
      } catch (error) {
        const { name, message, kind } = error as Error & { kind?: string };
        const why =
          kind === "eof"
            ? "no input is left for it, or its check refuses the answer"
            : `it does not read the text that was made for it: ${message}`;
        if (name === "InputError" && !(mayEnd && kind === "eof")) {
          this.listener.end("unmet", `${location}: ${why}`);
        }
        throw error;
      } finally {
        this.isReading = false;
      }
    };
  }
}
