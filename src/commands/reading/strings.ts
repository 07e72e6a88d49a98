import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatNumber, formatSize } from '../../core/format.js';
import { fromByteString } from '../../engines/cmake/byte-string.js';
import { type CMakeRegex, compileRegex } from '../../engines/cmake/regex.js';
import { everyChunk, LARGEST_VALUE, withFileSource } from '../../engines/text/file-source.js';
import { StringScanner, type StringSink } from '../../engines/text/string-scanner.js';
import { scanInput } from '../../engines/text/strings-input.js';
import { textFromBytes } from '../../system/bytes.js';
import type { strings } from './strings.command.js';

const MOST_STRINGS = 10_000_000;

/** Keeps the strings that the options ask for. */
class Selection implements StringSink {
  private readonly kept: string[] = [];
  private readonly regex: CMakeRegex | undefined;
  private lastMatched: string | undefined;
  private size = 0;

  constructor(private readonly options: Options<typeof strings>) {
    this.regex = options.regex === undefined ? undefined : compileRegex(options.regex);
  }

  add(bytes: string): boolean {
    const { lengthMinimum = 0, limitOutput = Infinity, limitCount } = this.options;
    if (bytes.length < lengthMinimum || this.regex?.test(fromByteString(bytes)) === false) return true;
    // A slice would keep its whole chunk alive, so the few strings that a filter lets through are copied.
    const isFiltered = this.regex !== undefined || lengthMinimum > 1;
    const text = isFiltered ? textFromBytes(Buffer.from(bytes, 'latin1')) : fromByteString(bytes);
    this.lastMatched = text;
    this.size += bytes.length + 1;
    if (this.size >= limitOutput) return false;
    this.checkLength(this.size);
    if (this.kept.push(text) > MOST_STRINGS) throw this.tooMuch(`${formatNumber(MOST_STRINGS)} strings`);
    return this.kept.length !== limitCount;
  }

  checkLength(length: number): void {
    if (length > LARGEST_VALUE) throw this.tooMuch(formatSize(LARGEST_VALUE));
  }

  outputs(): Outputs<typeof strings> {
    const captures = this.lastMatched === undefined ? undefined : this.regex?.exec(this.lastMatched);
    return { strings: this.kept, count: this.kept.length, matches: captures?.map((text) => text ?? '') ?? [] };
  }

  private tooMuch(limit: string): FileStepError {
    return new FileStepError(
      'LIMIT_EXCEEDED',
      `the text in "${this.options.path.name}" is beyond the limit of ${limit}`,
      {
        hint: 'Narrow it with regex, length-maximum, limit-count or limit-input.',
      },
    );
  }
}

export async function run(options: Options<typeof strings>, context: Context): Promise<Outputs<typeof strings>> {
  const selection = new Selection(options);
  await withFileSource(options.path, async (source) => {
    const { chunks, ...input } = await scanInput(source, options, context.signal);
    const lengthMaximum = options.lengthMaximum || Infinity;
    const scanner = new StringScanner(
      { ...input, newlineConsume: options.newlineConsume, returnEndsLine: options.decodes, lengthMaximum },
      selection,
    );
    await everyChunk(chunks, context.signal, (chunk) => scanner.write(chunk));
    scanner.end();
    // `limit-input` may itself have cut a character.
    if (options.advises && options.limitInput === undefined && scanner.looksLikeLegacyText) {
      context.log.warning(
        `${source.name} has bytes that are not UTF-8, which were left out. If it is text, set encoding.`,
      );
    }
  });
  return selection.outputs();
}
