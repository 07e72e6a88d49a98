import type { Options } from '../../core/command.js';
import { FileStepError } from '../../core/errors.js';
import { countOf } from '../../core/format.js';
import { bytesFromText } from '../../system/bytes.js';
import type { write } from './write.command.js';

const DEFAULT_WIDTH = 4;

/** Buffer.from would silently stop at the first bad character. The content is not quoted: it is often a key. */
function decode(content: string, encoding: 'hex' | 'base64'): Buffer {
  const compact = content.replace(/\s+/g, '');
  const digits = encoding === 'hex' ? compact.replace(/^0x/i, '') : compact.replace(/={1,2}$/, '');
  const stray = digits.search(encoding === 'hex' ? /[^\da-f]/i : /[^\w+/-]/);
  const isCut = encoding === 'hex' ? digits.length % 2 === 1 : digits.length % 4 === 1;
  if (stray < 0 && !isCut) return Buffer.from(digits, encoding);
  const reason = stray >= 0 ? `character ${stray + 1} is not one of its digits` : 'it ends in the middle of a byte';
  throw new FileStepError('INVALID_OPTION', `content is not ${encoding}: ${reason}`);
}

function integerBytes(value: bigint, width: number, isLittleEndian: boolean): Buffer {
  const bits = 8 * width;
  const [lowest, highest] = [-(1n << BigInt(bits - 1)), (1n << BigInt(bits)) - 1n];
  if (value < lowest || value > highest) {
    throw new FileStepError(
      'INVALID_OPTION',
      `integer ${value} does not fit in ${countOf(width, 'byte')}: expected ${lowest} to ${highest}`,
    );
  }
  const bytes = Buffer.from(
    BigInt.asUintN(bits, value)
      .toString(16)
      .padStart(2 * width, '0'),
    'hex',
  );
  return isLittleEndian ? bytes.reverse() : bytes;
}

/** The bytes that the options of `write` or `append` describe. */
export function contentBytes({ content, contentEncoding, integer, width, byteOrder }: Options<typeof write>): Buffer {
  if (integer !== undefined) {
    if (content !== undefined || contentEncoding !== undefined) {
      throw new FileStepError('CONFLICTING_OPTIONS', 'both content and an integer are given', {
        hint: 'Write one, then append the other.',
      });
    }
    return integerBytes(integer, width ?? DEFAULT_WIDTH, byteOrder?.startsWith('little') ?? false);
  }
  if (width !== undefined || byteOrder !== undefined) {
    throw new FileStepError('MISSING_OPTION', 'integer is required when a width or a byte order is given');
  }
  return contentEncoding ? decode(content ?? '', contentEncoding) : bytesFromText(content ?? '');
}
