// Checks the options of a download against each other.
import type { Options } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords } from '../../core/format.js';
import type { ByteRange } from '../../engines/net/receiver.js';
import type { download } from './download.command.js';

export type DownloadOptions = Options<typeof download>;

const PINS = ['expectedHash', 'expectedMd5', 'checksumFile'] as const;

export function isPinned(options: DownloadOptions): boolean {
  return PINS.some((name) => options[name] !== undefined);
}

/** A Range header would be dropped at another origin, and the whole file taken for the range. So it becomes options. */
function withoutRangeHeader(options: DownloadOptions): DownloadOptions {
  const headers = options.httpheader.filter(({ name }) => /^range$/i.test(name));
  if (headers.length === 0) return options;
  const [, start, end] = /^bytes=(\d+)-(\d*)$/i.exec(headers.map(({ value }) => value).join()) ?? [];
  if (start === undefined || (options.rangeStart ?? options.rangeEnd) !== undefined) {
    throw new FileStepError('INVALID_OPTION', 'a Range header must be the only range, and read bytes=START-END', {
      hint: 'Use range-start and range-end instead.',
    });
  }
  const httpheader = options.httpheader.filter((header) => !headers.includes(header));
  return { ...options, httpheader, rangeStart: Number(start), rangeEnd: end ? Number(end) : undefined };
}

export function checkOptions(given: DownloadOptions, { spell }: Context): DownloadOptions {
  const options = withoutRangeHeader(given);
  const pins = PINS.filter((name) => options[name] !== undefined).map((name) => spell(name));
  if (pins.length > 1) {
    throw new FileStepError('CONFLICTING_OPTIONS', `${joinWords(pins, 'and')} are set together`, { hint: 'Keep one.' });
  }
  if (options.extractTo?.name === '') throw new FileStepError('INVALID_OPTION', `${spell('extractTo')} is empty`);
  if (options.extractTo === undefined) {
    const orphan = options.addToPath.length > 0 ? 'addToPath' : options.stripComponents ? 'stripComponents' : undefined;
    if (orphan) throw new FileStepError('MISSING_OPTION', `${spell(orphan)} needs ${spell('extractTo')}`);
    if (pins.length > 0 && options.path === undefined) {
      throw new FileStepError('MISSING_OPTION', `${pins.join()} is set, but the file is not saved`, {
        hint: `Give a path or ${spell('extractTo')}.`,
      });
    }
  }
  const { rangeStart = 0, rangeEnd = Infinity } = options;
  if (rangeEnd < rangeStart) {
    const message = `${spell('rangeEnd')} (${rangeEnd}) is before ${spell('rangeStart')} (${rangeStart})`;
    throw new FileStepError('CONFLICTING_OPTIONS', message);
  }
  return options;
}

export function rangeOf({ rangeStart: start = 0, rangeEnd: end }: DownloadOptions): ByteRange | undefined {
  return start > 0 || end !== undefined ? { start, end } : undefined;
}
