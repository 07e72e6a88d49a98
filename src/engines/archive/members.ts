// What cab, lha and rar share. Their headers are read here, because 7-Zip's own list loses modes, links and names.
// 7-Zip is shown an archive of only the members that are needed, and gives out their checked contents in a row.
import { ByteStream } from './byte-stream.js';
import { bySevenZip } from './codecs/decode.js';
import type { Part, SevenZipDecodeJob } from './codecs/jobs.js';
import type { CodecPool } from './codecs/pool.js';
import { type Archive, type Entry, type IndexedEntry, withoutContent } from './entry.js';
import { damaged } from './faults.js';

export interface Member extends IndexedEntry {
  readonly size: number;
  /** Why it cannot be unpacked. That matters only if it is needed. */
  readonly refusal?: (() => Error) | undefined;
}

export interface Packing<Item extends Member> {
  readonly type: SevenZipDecodeJob['type'];
  /** A member cannot be decoded without those before it. */
  readonly isSolid?: boolean;
  /** An archive of these members, in this order. */
  readonly show: (members: readonly Item[]) => Part[];
}

/** A link that has no target in its header has it as its content. */
function hasContent({ type, target }: Member): boolean {
  return type === 'file' || (type === 'symlink' && target === undefined);
}

export function openMembers<Item extends Member>(
  index: readonly Item[],
  packing: Packing<Item>,
  pool: CodecPool,
): Archive {
  function needed(wanted: readonly Item[]): Item[] {
    const filled = wanted.filter((member) => hasContent(member) && member.size > 0);
    const last = filled.at(-1);
    return last && packing.isSolid ? index.slice(0, index.indexOf(last) + 1).filter(hasContent) : filled;
  }

  async function* entries(willRead: (entry: IndexedEntry) => boolean): AsyncGenerator<Entry> {
    const wanted = index.filter(willRead);
    const shown = needed(wanted);
    for (const { refusal } of [...wanted, ...shown]) if (refusal) throw refusal();
    // Nothing is decoded before it is asked for.
    const stream = new ByteStream(bySevenZip(packing.type, packing.show(shown), pool), pool.signal);
    let [count, end] = [0, 0];
    try {
      for (const member of index) {
        if (member !== shown[count]) {
          yield withoutContent(member);
          continue;
        }
        const [start, isLast] = [end, (count += 1) === shown.length];
        end += member.size;
        const read: Entry['read'] = async (sink) => {
          await stream.pass(start - stream.position);
          await stream.pass(member.size, sink);
          // 7-Zip stops at a member that is damaged, so what comes next shows that this one is not.
          if ((await stream.peek(1)).length > 0 && isLast) throw damaged('it holds more than its list of entries says');
        };
        yield { ...member, read };
      }
    } finally {
      await stream.close();
    }
  }
  return { index, entries };
}
