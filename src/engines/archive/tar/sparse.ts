// GNU's sparse files: only some runs of the content are stored, with a map of where they belong.
import type { ByteStream } from '../byte-stream.js';
import { damaged, unsupported } from '../faults.js';
import { BLOCK, readCount } from './header.js';
import { parseCount, type PaxRecords, paxValue } from './pax.js';

export interface SparseMap {
  readonly size: number;
  /** The offset and the length of each run, in turn. */
  readonly runs: readonly number[];
}

const MOST_RUNS = 4_000_000;
const NUMBER_LENGTH = 12;

const numberAt = (block: Buffer, offset: number): number => readCount(block, { offset, length: NUMBER_LENGTH });

function checkRunCount(count: number): void {
  if (count > MOST_RUNS) throw unsupported('a sparse file has too many holes');
}

/** The map is in the header, and goes on in blocks that its size does not count. */
export async function readOldMap(header: Buffer, stream: ByteStream): Promise<SparseMap> {
  const runs: number[] = [];
  for (let [block, start, end] = [header, 386, 482]; ; [block, start, end] = [await stream.read(BLOCK), 0, 504]) {
    for (let at = start; at < end && block[at] !== 0; at += 2 * NUMBER_LENGTH) {
      runs.push(numberAt(block, at), numberAt(block, at + NUMBER_LENGTH));
    }
    checkRunCount(runs.length / 2);
    if (block[end] === 0) return { size: numberAt(header, 483), runs };
  }
}

/** Version 1.0 starts the content with the count and the numbers, one a line, and perhaps comments. */
async function readMapInContent(stream: ByteStream): Promise<number[]> {
  const numbers: number[] = [];
  let unfinished = '';
  for (let wanted = 1; numbers.length < wanted;) {
    const lines = (unfinished + (await stream.read(BLOCK)).toString('latin1')).split('\n');
    unfinished = lines.pop() ?? '';
    if (lines.length === 0) throw damaged('the map of a sparse file is malformed');
    for (const line of lines) {
      if (numbers.length < wanted && !line.startsWith('#')) numbers.push(parseCount(line));
      wanted = 1 + 2 * (numbers[0] ?? 0);
    }
    checkRunCount(numbers[0] ?? 0);
  }
  return numbers.slice(1);
}

export async function readPaxMap(records: PaxRecords, stream: ByteStream): Promise<SparseMap | undefined> {
  const stated = paxValue(records, 'GNU.sparse.realsize') ?? paxValue(records, 'GNU.sparse.size');
  if (!stated) return undefined;
  const size = parseCount(stated);
  const major = paxValue(records, 'GNU.sparse.major')?.toString() ?? '0';
  if (major === '1') return { size, runs: await readMapInContent(stream) };
  if (major !== '0') throw unsupported('it holds a sparse file of an unknown version');
  const listed = paxValue(records, 'GNU.sparse.map')?.toString().split(',');
  const repeated = records.filter(([key]) => /^GNU\.sparse\.(?:offset|numbytes)$/.test(key)).map(([, value]) => value);
  return { size, runs: (listed ?? repeated).map(parseCount) };
}

/** The runs have to be in order, inside the file, and together as long as what is stored. */
export function checkMap({ size, runs }: SparseMap, stored: number): void {
  let [end, total] = [0, 0];
  for (let index = 0; index < runs.length; index += 2) {
    const [offset = NaN, length = NaN] = runs.slice(index, index + 2);
    end = offset >= end ? offset + length : NaN;
    total += length;
  }
  if (!(end <= size && total === stored)) throw damaged('the map of a sparse file does not fit its content');
}
