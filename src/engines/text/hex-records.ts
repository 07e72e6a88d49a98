// Intel Hex and Motorola S-record files: lines of hexadecimal digits that stand for a binary image.
import { type Chunks, everyChunk } from './file-source.js';

const LONGEST_LINE = 526;

// Each gives the digits of a record's data, which are absent for headers, addresses, counts and ends.
const INTEL = /^:[\da-fA-F]{6}0(?:[01]((?:[\da-fA-F]{2})*)|[2-5](?:[\da-fA-F]{2})*)[\da-fA-F]{2}$/;
const MOTOROLA =
  /^S(?:(?:1[\da-fA-F]{6}|2[\da-fA-F]{8}|3[\da-fA-F]{10})((?:[\da-fA-F]{2})*)|[05-9](?:[\da-fA-F]{2}){3,})[\da-fA-F]{2}$/;

/** The data in each chunk, ending with undefined at the first line that is no record. */
function* dataOf(chunks: Chunks, isStrict: boolean): Iterable<Buffer | undefined> {
  let format: RegExp | undefined;
  const convert = (lines: readonly string[]): Buffer | undefined => {
    let digits = '';
    for (const line of lines.map((text) => (isStrict ? text.replace(/\r$/, '') : text.trim()))) {
      if (line === '' && !isStrict) continue;
      format ??= line.startsWith(':') ? INTEL : MOTOROLA;
      const record = line.length <= LONGEST_LINE && format.exec(line);
      if (!record) return undefined;
      digits += record[1] ?? '';
    }
    return Buffer.from(digits, 'hex');
  };
  let rest = '';
  for (const chunk of chunks) {
    const lines = (rest + chunk.toString('latin1')).split('\n');
    rest = lines.pop() ?? '';
    yield rest.length > 2 * LONGEST_LINE ? undefined : convert(lines);
  }
  const last = convert(rest === '' ? [] : [rest]);
  yield format && last;
}

/**
 * The data of a file that holds nothing but records, in the order of the file, or else undefined. Unless `isStrict`,
 * blank lines and white space around records do no harm. `read` is called twice, so that the data need not be held.
 */
export async function hexRecordData(
  read: () => Chunks,
  isStrict: boolean,
  signal: AbortSignal,
): Promise<Chunks | undefined> {
  if (!(await everyChunk(dataOf(read(), isStrict), signal, (data) => data !== undefined))) return undefined;
  return (function* () {
    for (const data of dataOf(read(), isStrict)) {
      if (!data) return;
      yield data;
    }
  })();
}
