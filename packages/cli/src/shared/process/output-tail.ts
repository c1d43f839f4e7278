import type { Readable } from "node:stream";

const KEPT_BYTES = 16384;

/** Keeps the last bytes that some streams have given. */
export class OutputTail {
  private kept = Buffer.alloc(0);

  constructor(...streams: (Readable | null)[]) {
    for (const stream of streams) {
      stream?.on("data", (bytes: Buffer) => {
        this.kept = Buffer.concat([this.kept, bytes]).subarray(-KEPT_BYTES);
      });
    }
  }

  get text(): string {
    return this.kept.toString();
  }
}
