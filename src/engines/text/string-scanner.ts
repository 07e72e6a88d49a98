// Finds the strings in a stream of bytes.
import { sequenceLength } from '../../system/bytes.js';

export interface ScanSettings {
  /** What is text besides ASCII: nothing, all that is shaped like UTF-8 (as CMake has it), or valid UTF-8. */
  readonly multiByte: 'none' | 'shaped' | 'valid';
  readonly newlineConsume: boolean;
  /** A CR that no LF follows is a line break. Else every CR is ignored. */
  readonly returnEndsLine: boolean;
  /** Infinity for none. */
  readonly lengthMaximum: number;
  /** No character that starts at or beyond this position is read. */
  readonly limitInput: number;
}

export interface StringSink {
  /** Takes a string with one character for each byte, and says whether more are wanted. */
  add(bytes: string): boolean;
  /** Hears how long an unfinished string has grown. */
  checkLength(length: number): void;
}

const [TAB, LF, CR] = [0x09, 0x0a, 0x0d];
const LONGEST_CHARACTER = 4;

/** How long a UTF-8 sequence with this first byte is, or 0. */
function announcedLength(lead: number): number {
  return lead >= 0xf8 || lead < 0xc0 ? 0 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
}

export class StringScanner {
  /** Whether bytes that are not UTF-8 were passed over in what otherwise looks like text. */
  get looksLikeLegacyText(): boolean {
    return this.sawInvalid && !this.sawZero;
  }

  private readonly isAsciiText = new Uint8Array(256).fill(1, 0x20, 0x7f);
  private current = '';
  /** The last bytes of a chunk, which may be the start of a character. */
  private held: Buffer = Buffer.alloc(0);
  private inputLeft: number;
  private isWanted = true;
  private sawInvalid = false;
  private sawZero = false;

  constructor(
    private readonly settings: ScanSettings,
    private readonly sink: StringSink,
  ) {
    this.isAsciiText[TAB] = 1;
    this.isAsciiText[LF] = Number(settings.newlineConsume);
    this.inputLeft = settings.limitInput;
  }

  /** Says whether more input is wanted. */
  write(chunk: Buffer): boolean {
    const bytes = Buffer.concat([this.held, chunk]);
    this.sawZero ||= bytes.includes(0);
    this.scan(bytes, bytes.length - (LONGEST_CHARACTER - 1));
    this.sink.checkLength(this.current.length);
    return this.isWanted && this.inputLeft > 0;
  }

  end(): void {
    this.scan(this.held, this.held.length);
    if (this.current !== '') this.finishString();
  }

  /** Reads the characters that start before `length`. */
  private scan(bytes: Buffer, length: number): void {
    const text = bytes.toString('latin1');
    const end = Math.min(length, this.inputLeft);
    let index = 0;
    while (index < end && this.isWanted) {
      const room = this.settings.lengthMaximum - this.current.length;
      const runEnd = this.endOfAscii(bytes, index, room > 0 ? Math.min(end, index + room) : end);
      const next = runEnd > index ? runEnd : index + this.characterLength(bytes, index);
      if (next > index) this.append(text.slice(index, next));
      else this.separate(bytes, index);
      index = Math.max(next, index + 1);
    }
    this.held = bytes.subarray(index);
    this.inputLeft -= index;
  }

  private endOfAscii(bytes: Buffer, start: number, end: number): number {
    const { isAsciiText } = this;
    let index = start;
    while (index < end && isAsciiText[bytes[index] ?? 0] === 1) index += 1;
    return index;
  }

  /** The length of the multi-byte character at `index`, or 0. */
  private characterLength(bytes: Buffer, index: number): number {
    const length = this.settings.multiByte === 'none' ? 0 : announcedLength(bytes[index] ?? 0);
    if (length === 0 || this.endOfSequence(bytes, index) < index + length) return 0;
    return this.settings.multiByte === 'shaped' ? length : sequenceLength(bytes, index);
  }

  private endOfSequence(bytes: Buffer, start: number): number {
    let index = start + 1;
    while (index < start + LONGEST_CHARACTER && ((bytes[index] ?? 0) & 0xc0) === 0x80) index += 1;
    return index;
  }

  private append(piece: string): void {
    const { lengthMaximum, multiByte } = this.settings;
    // CMake cuts only at the exact length, so a character across it lets the string grow on.
    const overflows = this.current.length + piece.length > lengthMaximum;
    if (overflows && multiByte === 'valid' && this.current !== '') this.finishString();
    this.current += piece;
    if (this.current.length === lengthMaximum) this.finishString();
  }

  private separate(bytes: Buffer, index: number): void {
    const byte = bytes[index] ?? 0;
    if (byte === CR) return this.takeReturn(bytes, index);
    if (byte >= 0x80) this.sawInvalid = true;
    if (byte === LF || this.current !== '' || this.breaksOffAtNewline(bytes, index)) this.finishString();
  }

  private takeReturn(bytes: Buffer, index: number): void {
    // A file that was converted twice has two before each LF.
    const isBeforeNewline = bytes[index + (bytes[index + 1] === CR ? 2 : 1)] === LF;
    if (!this.settings.returnEndsLine || isBeforeNewline) return;
    if (this.settings.newlineConsume) this.append('\n');
    else this.finishString();
  }

  /** CMake counts the newline that interrupts a UTF-8 sequence twice. */
  private breaksOffAtNewline(bytes: Buffer, index: number): boolean {
    const { multiByte, newlineConsume } = this.settings;
    if (multiByte !== 'shaped' || newlineConsume || announcedLength(bytes[index] ?? 0) === 0) return false;
    return bytes[this.endOfSequence(bytes, index)] === LF;
  }

  private finishString(): void {
    this.isWanted &&= this.sink.add(this.current);
    this.current = '';
  }
}
