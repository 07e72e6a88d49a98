// Runs the 7-Zip program, compiled to WebAssembly. Its file system is in memory and holds only the two files that it
// is given, so whatever an archive says, it cannot reach the disk.
import { pathToFileURL } from 'node:url';
import { readFileSync } from '../../../system/calls.js';
import { asBuffer } from '../byte-stream.js';
import { distFile } from '../../../system/dist-file.js';

type Transfer = (stream: unknown, heap: Int8Array, offset: number, length: number, position: number) => number;

/** The parts of Emscripten's file system that are used here. */
interface FileNode {
  usedBytes: number;
  stream_ops: { read?: Transfer; write?: Transfer };
}

interface FileStream {
  node: FileNode;
  stream_ops: FileNode['stream_ops'];
}

interface Program {
  readonly FS: {
    create(path: string): FileNode;
    open(...args: unknown[]): FileStream;
    getStream(descriptor: number): FileStream;
    readdir(path: string): string[];
    unlink(path: string): void;
  };
  callMain(args: string[]): number | undefined;
}

type Factory = (options: object) => Promise<Program>;

export interface ProgramFiles {
  readonly size: number;
  /** Fills as much of `into` as it can with input, and returns how much. */
  readonly read: (into: Buffer, position: number) => number;
  readonly write: (bytes: Buffer, position: number) => void;
}

export const INPUT = '/tmp/input';
export const OUTPUT = '/tmp/output.bin';

// Each call leaves its arguments on the program's small stack.
const CALLS_AN_INSTANCE = 100;

let compiled: WebAssembly.Module | undefined;
let instance: { program: Program; calls: number } | undefined;
let files: ProgramFiles | undefined;
let complaints: string[] = [];

const view = (heap: Int8Array, offset: number, length: number): Buffer =>
  asBuffer(new Uint8Array(heap.buffer, heap.byteOffset + offset, length));

const OPERATIONS: Required<FileNode['stream_ops']> = {
  read: (_, heap, offset, length, position) => files?.read(view(heap, offset, length), position) ?? 0,
  write(_, heap, offset, length, position) {
    // 7-Zip goes on to the next member after one that is damaged.
    if (complaints.length > 0) throw new WebAssembly.RuntimeError('stopped');
    files?.write(view(heap, offset, length), position);
    return length;
  },
};

function redirect(stream: FileStream): FileStream {
  stream.stream_ops = { ...stream.stream_ops, ...OPERATIONS };
  return stream;
}

async function instantiate(): Promise<Program> {
  const script = pathToFileURL(distFile('vendor/7z-wasm/7zz.es6.js')).href;
  // A file that is imported by its path has no types.
  const { default: factory } = (await import(/* webpackIgnore: true */ script)) as { default: Factory };
  const module = (compiled ??= new WebAssembly.Module(readFileSync(distFile('vendor/7z-wasm/7zz.wasm'))));
  const program = await factory({
    thisProgram: '7zz',
    print: () => undefined,
    printErr: (line: string) => complaints.push(line),
    instantiateWasm: (imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void) =>
      done(new WebAssembly.Instance(module, imports)),
  });
  const { FS } = program;
  const open = FS.open.bind(FS);
  FS.open = (...args) => redirect(open(...args));
  for (const descriptor of [0, 1]) redirect(FS.getStream(descriptor));
  return program;
}

/**
 * Input is the file INPUT and the standard input, and output the file OUTPUT and the standard output.
 * Returns what the program complained of, or undefined if it succeeded.
 */
export async function runSevenZip(args: readonly string[], given: ProgramFiles): Promise<string | undefined> {
  if (!instance || instance.calls === CALLS_AN_INSTANCE) instance = { program: await instantiate(), calls: 0 };
  const { program } = instance;
  instance.calls += 1;
  [files, complaints] = [given, []];
  program.FS.create(INPUT).usedBytes = given.size;
  try {
    const status = program.callMain([...args, '-bso0', '-bsp0', '-y']);
    const text = complaints.join('\n').trim();
    return status === 0 && text === '' ? undefined : text || `status ${status}`;
  } catch (thrown) {
    // This build catches no C++ exceptions, which malformed data causes. They arrive here as addresses.
    if (typeof thrown !== 'number' && !(thrown instanceof WebAssembly.RuntimeError)) throw thrown;
    instance = undefined;
    return complaints.join('\n').trim() || 'Data Error';
  } finally {
    for (const name of program.FS.readdir('/tmp')) if (!name.startsWith('.')) program.FS.unlink(`/tmp/${name}`);
  }
}
