// The one place that decides what a file is: compression is peeled off, and then the start names the container.
import { KIB } from '../../core/format.js';
import { type FileRange, rangeChunks, readHead } from './archive-file.js';
import { ByteStream, type Chunks, isAllZero } from './byte-stream.js';
import { decompress, isLayer } from './codecs/layers.js';
import type { Archive, Entry } from './entry.js';
import { uncompressedName } from './extensions.js';
import { unsupported } from './faults.js';
import type { ReadSettings } from './read-settings.js';
import { type Container, HEAD_LENGTH, type Layer, recognise, USUAL_LZMA } from './recognise.js';
import { notArchive, notTar, refuseDmg, refuseOtherPackage, refuseUnreadArchive } from './refusals.js';
import { BLOCK } from './tar/header.js';
import { readTar } from './tar/read.js';

export interface OpenSettings extends ReadSettings {
  /** No archive is looked for behind a program. */
  readonly programsAreBare: boolean;
}

type StreamReader = (stream: ByteStream, settings: ReadSettings) => AsyncIterable<Entry>;
type FileOpener = (file: FileRange, settings: ReadSettings) => Archive | Promise<Archive>;

const MOST_LAYERS = 4;
/** tar pads even an archive with no entries to this length. */
const TAR_RECORD = 10 * KIB;

/** The containers that are read from start to end, and so straight from a decoder. */
const STREAM_READERS = {
  tar: () => Promise.resolve(readTar),
  cpio: async () => (await import('./cpio.js')).readCpio,
  ar: async () => (await import('./ar.js')).readAr,
} satisfies Partial<Record<Container, () => Promise<StreamReader>>>;

type Streamed = keyof typeof STREAM_READERS;

const FILE_OPENERS: Record<Exclude<Container, Streamed>, () => Promise<FileOpener>> = {
  zip: async () => (await import('./zip/read.js')).openZip,
  '7z': async () => (await import('./seven-zip/read.js')).openSevenZip,
  rar: async () => (await import('./rar/read.js')).openRar,
  cab: async () => (await import('./cab.js')).openCab,
  lha: async () => (await import('./lha/read.js')).openLha,
  iso: async () => (await import('./iso/read.js')).openIso,
  rpm: () => Promise.resolve(openRpm),
};

const isStreamed = (kind: string): kind is Streamed => kind in STREAM_READERS;

/** `begun` is the first reading of `chunks`, of which nothing has been taken yet. */
function streamed(read: StreamReader, chunks: () => Chunks, settings: ReadSettings, begun?: ByteStream): Archive {
  let unused = begun;
  async function* entries(): AsyncGenerator<Entry> {
    const stream = unused ?? new ByteStream(chunks(), settings.pool.signal);
    unused = undefined;
    try {
      yield* read(stream, settings);
    } finally {
      await stream.close();
    }
  }
  return { entries, close: async () => unused?.close() };
}

function bareReader(name: string): StreamReader {
  // eslint-disable-next-line @typescript-eslint/require-await
  return async function* (stream) {
    yield { name, type: 'file', size: undefined, read: (sink) => stream.drain(sink) };
  };
}

/** Only zeros, as many as a tar with no entries may have. */
function isBlank(head: Buffer, longest: number): boolean {
  return head.length >= 2 * BLOCK && head.length <= longest && head.length % BLOCK === 0 && isAllZero(head);
}

/** What is inside `layers` of compression. Undefined for a bare file. */
function recogniseContent(head: Buffer, layers: number, { name }: ReadSettings): Container | Layer | undefined {
  const kind = recognise(head);
  // Plain data may look like an unusual LZMA header.
  if (kind && (kind !== 'lzma' || head[0] === USUAL_LZMA)) return kind;
  refuseUnreadArchive(head);
  // Zeros alone are no tar if the name says that they are a compressed file of another kind.
  const inner = uncompressedName(name, layers);
  if (!/\.tar$/i.test(inner)) return inner === name && isBlank(head, TAR_RECORD) ? 'tar' : undefined;
  if (isBlank(head, HEAD_LENGTH - 1)) return 'tar';
  throw notTar(head);
}

async function peel(layer: Layer, file: FileRange, layers: number, settings: ReadSettings): Promise<Archive> {
  if (layers > MOST_LAYERS) throw unsupported(`it is compressed more than ${MOST_LAYERS} times over`);
  const chunks = (): Chunks => decompress(layer, file, settings);
  const stream = new ByteStream(chunks(), settings.pool.signal);
  try {
    const kind = recogniseContent(await stream.peek(HEAD_LENGTH), layers, settings);
    if (!kind) return { ...streamed(bareReader(settings.bareName(layers)), chunks, settings, stream), isBare: true };
    if (isStreamed(kind)) return streamed(await STREAM_READERS[kind](), chunks, settings, stream);
    return await openAs(kind, await settings.spool.add(stream), layers, settings);
  } catch (error) {
    await stream.close();
    throw error;
  }
}

/** `layers` is how many have been peeled off so far. */
async function openAs(
  kind: Container | Layer,
  file: FileRange,
  layers: number,
  settings: ReadSettings,
): Promise<Archive> {
  if (isLayer(kind)) return peel(kind, file, layers + 1, settings);
  if (isStreamed(kind)) return streamed(await STREAM_READERS[kind](), () => rangeChunks(file), settings);
  return (await FILE_OPENERS[kind]())(file, settings);
}

/** What follows its headers is a cpio archive, most often compressed. */
async function openRpm(file: FileRange, settings: ReadSettings): Promise<Archive> {
  const payload = (await import('./rpm.js')).payloadOf(file);
  const head = readHead(payload, HEAD_LENGTH);
  refuseUnreadArchive(head);
  const kind = recognise(head);
  const chunks = (): Chunks => (kind && isLayer(kind) ? decompress(kind, payload, settings) : rangeChunks(payload));
  return streamed(await STREAM_READERS.cpio(), chunks, settings);
}

export async function openArchive(file: FileRange, settings: OpenSettings): Promise<Archive> {
  const head = readHead(file, HEAD_LENGTH);
  const kind = recognise(head) ?? (isBlank(head, TAR_RECORD) ? 'tar' : undefined);
  if (!kind || isLayer(kind)) refuseDmg(file);
  if (kind) return openAs(kind, file, 0, settings);
  refuseUnreadArchive(head);
  refuseOtherPackage(head);
  const embedded = !settings.programsAreBare && (await (await import('./embedded.js')).openEmbedded(file, settings));
  if (!embedded) throw notArchive(head, file.length);
  return embedded;
}
