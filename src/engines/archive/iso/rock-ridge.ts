// Rock Ridge adds the names, modes and links of Unix to the records of an ISO image.
import { readRange } from '../archive-file.js';
import { ByteCursor } from '../byte-cursor.js';
import { startsWith } from '../byte-stream.js';
import { malformedList, unsupported } from '../faults.js';
import { ISO_SECTOR } from '../recognise.js';
import { type DirectoryRecord, type Image, timeOf } from './records.js';

const MOST_CONTINUATIONS = 32;
const COMPONENT = { continues: 0x1, current: 0x2, parent: 0x4 } as const;
const TIMES = { created: 0x01, modified: 0x02, inDigits: 0x80 } as const;

export interface RockRidge {
  name?: Buffer;
  mode?: number;
  mtime?: number | undefined;
  target?: Buffer;
  /** The record stands in for a directory that was too deep, and is at this offset. */
  movedTo?: number;
  /** The record is where such a directory was moved to. */
  isMoved?: boolean;
  /** The size of a file that zisofs has compressed. */
  realSize?: number;
}

/** Each number is stored in both byte orders. */
const numberFrom = (field: ByteCursor): number => field.take(8).readUInt32LE();

function* fieldsOf(image: Image, systemUse: Buffer): Generator<[tag: string, field: ByteCursor]> {
  const areas = [systemUse];
  for (const area of areas) {
    for (let at = 0; at + 4 <= area.length;) {
      const [tag, length] = [area.toString('latin1', at, at + 2), area.readUInt8(at + 2)];
      if (!/^[A-Z][A-Z\d]$/.test(tag) || tag === 'ST') break;
      if (length < 4 || at + length > area.length) throw malformedList();
      const field = new ByteCursor(area.subarray(at + 4, (at += length)));
      if (tag !== 'CE') yield [tag, field];
      else {
        const [block, offset, size] = [numberFrom(field), numberFrom(field), numberFrom(field)];
        if (size > ISO_SECTOR || areas.length > MOST_CONTINUATIONS) throw malformedList();
        areas.push(readRange(image.file, block * image.blockSize + offset, size));
      }
    }
  }
}

/** Each part of a link's target with a slash behind it, unless it goes on in the next. The root is an empty part. */
function targetParts(field: ByteCursor): string {
  let text = '';
  for (field.byte(); field.position < field.bytes.length;) {
    const [flags, part] = [field.byte(), field.take(field.byte()).toString('latin1')];
    text += flags & COMPONENT.current ? '.' : flags & COMPONENT.parent ? '..' : part;
    if (!(flags & COMPONENT.continues)) text += '/';
  }
  return text;
}

function modifiedTime(field: ByteCursor): number | undefined {
  const flags = field.byte();
  const width = flags & TIMES.inDigits ? 17 : 7;
  if (flags & TIMES.created) field.take(width);
  return flags & TIMES.modified ? timeOf(field.take(width)) : undefined;
}

function zisofsSize(field: ByteCursor): number {
  if (!startsWith(field.take(4), '707a')) throw unsupported('it is an ISO image compressed with zisofs2');
  return numberFrom(field);
}

export function readRockRidge(image: Image, systemUse: Buffer): RockRidge {
  const facts: RockRidge = {};
  let target = '';
  for (const [tag, field] of fieldsOf(image, systemUse)) {
    if (tag === 'NM') facts.name = Buffer.concat([facts.name ?? Buffer.alloc(0), field.bytes.subarray(1)]);
    else if (tag === 'PX') facts.mode = numberFrom(field);
    else if (tag === 'TF') facts.mtime = modifiedTime(field);
    else if (tag === 'SL') target += targetParts(field);
    else if (tag === 'CL') facts.movedTo = numberFrom(field) * image.blockSize;
    else if (tag === 'RE') facts.isMoved = true;
    else if (tag === 'ZF' || tag === 'Z2') facts.realSize = zisofsSize(field);
    else if (tag === 'SF') throw unsupported('it is an ISO image with sparse files');
  }
  return { ...facts, target: Buffer.from(target.replace(/(?<!^)\/$/, ''), 'latin1') };
}

/** How many bytes come before the fields in each record, or undefined if the image has no Rock Ridge. */
export function rockRidgeOffset(image: Image, { systemUse }: DirectoryRecord): number | undefined {
  // On a CD-ROM XA, 14 bytes of that format come first.
  const at = [0, 14].find((offset) => startsWith(systemUse.subarray(offset), '53500701beef'));
  if (at === undefined || readRockRidge(image, systemUse.subarray(at)).mode === undefined) return undefined;
  return Math.max(at, systemUse[at + 6] ?? 0);
}
