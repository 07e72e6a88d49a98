// The vocabulary that case files are written in. See README.md.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { buildFixture, resolveFixture } from './lib/fixture.mjs';
import { runTool } from './lib/process.mjs';
import { SERVED } from './lib/server.mjs';

const OPTIONS = ['files', 'vars', 'defines', 'env', 'mtimes', 'archives', 'prints', 'compareTree', 'project', 'rival'];

function defineCase(name, script, options, expectation) {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new Error(`case "${name}" has an unknown option: ${unknown}`);
  return { name, script, project: /file\(GENERATE\b/.test(script), ...options, ...expectation };
}

/** A script that must succeed. */
export const ok = (name, script, options = {}) => defineCase(name, script, options, { expect: 'success' });

/** A script that must fail. `because` is matched against the oracle's output only. */
export const fails = (name, because, script, options = {}) =>
  defineCase(name, script, options, { expect: 'failure', because });

/** Script text taken literally, backslashes included, except that \${ stands for a CMake variable reference. */
export const cmake = ({ raw }, ...values) =>
  String.raw({ raw: raw.map((part) => part.replaceAll('\\${', '${')) }, ...values);

/** The lines of a text, with ` | ` between the commands of one line turned into line breaks. */
export const snippets = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.replaceAll(') | ', ')\n'));

/** Runs a snippet in a scope of its own, and then writes its variable `o` to the file `out/<index>`. */
export const recording = (snippet, index) =>
  `block()\n${snippet}\nif(NOT DEFINED o)\nset(o "(unset)")\nendif()\nfile(WRITE out/${index} "\${o}")\nendblock()`;

/** Many values in one case: each line of the text is a snippet that sets `o`. */
export const each = (name, text, options) => ok(name, snippets(text).map(recording).join('\n'), options);

export const file = (content, { mode, mtime } = {}) => ({ type: 'file', content, mode, mtime });
export const dir = ({ mode, mtime } = {}) => ({ type: 'dir', mode, mtime });
export const symlink = (target) => ({ type: 'symlink', target });
export const hardlink = (target) => ({ type: 'hardlink', target });

/** Files from a space-separated list, each holding its own name. A trailing slash makes a directory. */
export const tree = (names) =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => (name.endsWith('/') ? [name.slice(0, -1), dir()] : [name, name])),
  );

/** Seconds since the epoch. */
export const at = (isoDate) => Date.parse(isoDate) / 1000;

/** One byte for each character, so that '\xff' is the byte 0xFF. */
export const bytes = (text) => Buffer.from(text, 'latin1');

/** Repeatable, compressible text. */
export const prose = (lines) => Array.from({ length: lines }, (_, n) => `line ${n} squared is ${n * n}\n`).join('');

/** Repeatable, incompressible bytes. */
export const noise = (length) => createHash('shake256', { outputLength: length }).update('noise').digest();

export const digest = (algorithm, content) => createHash(algorithm).update(content).digest('hex');

/** The bytes behind ${URL}/files/<name>. */
export const served = (name) => SERVED[name];

/** Text in UTF-16LE, UTF-16BE, UTF-32LE or UTF-32BE. Start it with \ufeff for a byte order mark. */
export function encode(encoding, text) {
  const width = encoding.startsWith('UTF-16') ? 2 : 4;
  const write = encoding.endsWith('LE') ? 'writeUIntLE' : 'writeUIntBE';
  const output = Buffer.alloc(text.length * width);
  for (let index = 0; index < text.length; index += 1) output[write](text.charCodeAt(index), index * width, width);
  return output;
}

const byteSum = (record) => record.reduce((sum, byte) => sum + byte, 0);
const upperHex = (record) => Buffer.from(record).toString('hex').toUpperCase();

/** One Intel Hex record, without a line ending. */
export function intelHex(type, data = '', address = 0) {
  const record = [data.length, address >> 8, address & 0xff, type, ...bytes(data)];
  return `:${upperHex([...record, -byteSum(record) & 0xff])}`;
}

/** One Motorola S-record at address zero, without a line ending. */
export function sRecord(type, data = '') {
  const address = Buffer.alloc({ 2: 3, 3: 4, 7: 4, 8: 3 }[type] ?? 2);
  const record = [address.length + data.length + 1, ...address, ...bytes(data)];
  return `S${type}${upperHex([...record, ~byteSum(record) & 0xff])}`;
}

/** An archive of `files` made by the oracle. `edit` can alter its bytes. */
export const archive = (options, files, edit = (content) => content) =>
  file(async (tools) => {
    const scratch = tools.scratch();
    const [content, output, script] = ['content', 'output', 'pack.cmake'].map((name) => path.join(scratch, name));
    buildFixture(content, await resolveFixture(files, tools));
    const paths = fs
      .readdirSync(content)
      .sort()
      .map((name) => `[[${name}]]`)
      .join(' ');
    fs.writeFileSync(script, `file(ARCHIVE_CREATE OUTPUT "${output}" PATHS ${paths} ${options})`);
    await runTool(tools.cmake, ['-P', script], content);
    return edit(fs.readFileSync(output));
  });

/** A ustar archive with exactly these members, for shapes that the oracle never writes. */
export function ustar(members) {
  const octal = (value, width) => value.toString(8).padStart(width - 1, '0');
  const blocks = members.flatMap(({ name, content = '', type = '0', mode = 0o644, link = '', prefix = '' }) => {
    const header = Buffer.alloc(512);
    const fields = {
      0: name,
      100: octal(mode, 8),
      108: octal(0, 8),
      116: octal(0, 8),
      124: octal(content.length, 12),
      136: octal(1e9, 12),
      148: ' '.repeat(8),
      156: type,
      157: link,
      257: 'ustar\x0000',
      345: prefix,
    };
    for (const [offset, text] of Object.entries(fields)) header.write(text, Number(offset));
    header.write(`${octal(byteSum(header), 7)}\0`, 148);
    return [header, bytes(content), Buffer.alloc(-content.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/**
 * An ELF file built with gcc. It needs exactly the libraries in `needs` (space-separated), and libc only on
 * request. In `rpath` and `runpath`, <work> stands for the working directory of the case.
 */
export const elf = ({ needs = '', rpath, runpath, executable = false, libc = false } = {}) =>
  file(
    async ({ scratch, work }) => {
      const cwd = scratch();
      const libraries = needs.split(' ').filter(Boolean);
      const gcc = (...args) => runTool('gcc', ['-nostdlib', '-Wl,--no-as-needed', 'unit.s', ...args], cwd);
      fs.writeFileSync(path.join(cwd, 'unit.s'), '.globl _start\n_start:\n.section .note.GNU-stack,""\n');
      for (const name of libraries) await gcc('-shared', `-Wl,-soname,${name}`, '-o', name);
      const searchPath = (rpath ?? runpath)?.replaceAll('<work>', work);
      const tagKind = `-Wl,--${rpath ? 'disable' : 'enable'}-new-dtags`;
      await gcc(
        executable ? '-pie' : '-shared',
        '-o',
        'output',
        ...libraries.map((name) => `./${name}`),
        ...(searchPath ? [tagKind, `-Wl,-rpath,${searchPath}`] : []),
        ...(libc ? ['-lc'] : []),
      );
      return fs.readFileSync(path.join(cwd, 'output'));
    },
    { mode: 0o755 },
  );
