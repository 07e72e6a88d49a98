const CR = 0x0d;
const LF = 0x0a;
// Git's own test, so that the files it leaves alone in a checkout are left alone here.
const BINARY_SAMPLE = 8000;

/** Passes a file on with each CRLF turned into LF, unless it is binary. */
export class NewlineNormalizer {
  private isText: boolean | undefined;
  private holdsReturn = false;

  constructor(private readonly emit: (bytes: Buffer) => void) {}

  /** May overwrite `chunk`. */
  update(chunk: Buffer): void {
    this.isText ??= !chunk.subarray(0, BINARY_SAMPLE).includes(0);
    if (!this.isText) return this.emit(chunk);
    if (chunk[0] !== LF) this.end();
    this.holdsReturn = chunk.at(-1) === CR;
    let [length, start] = [0, 0];
    for (let found = chunk.indexOf('\r\n'); found >= 0; found = chunk.indexOf('\r\n', start)) {
      length += chunk.copy(chunk, length, start, found);
      start = found + 1;
    }
    length += chunk.copy(chunk, length, start);
    this.emit(chunk.subarray(0, length - Number(this.holdsReturn)));
  }

  /** Gives up a CR that no LF has followed. */
  end(): void {
    if (this.holdsReturn) this.emit(Buffer.of(CR));
    this.holdsReturn = false;
  }
}
