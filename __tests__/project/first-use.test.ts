// The slips of a first day, tried on every command that reads or writes a file, as a user whom permissions bind.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { noise } from '../conformance/kit.mjs';
import { CLI, NODE_24, run } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';
import { unprivileged } from '../support/unprivileged.js';

const READERS = [
  'read @',
  'strings @',
  'hash @',
  'run @',
  'archive-extract @',
  'checksums-verify @',
  'get-runtime-dependencies @',
  'copy-file @ out',
  'configure out --input @',
  'generate out --input @',
  'download URL/@ out',
  'upload @ URL/out',
  'remove --paths-from @',
];
const WRITERS = [
  'copy-file big @',
  'download URL/big @',
  'upload big URL/@',
  'configure @ --input text',
  'generate @ --input text',
  ...['paxr', 'zip', '7zip'].map((format) => `archive-create @ big --format ${format}`),
];
const FILES = { big: noise(100_000), text: 'line\n'.repeat(20_000), 'földer a/kept': 'x', 'öld file': 'precious' };

const argsOf = (line, name, cwd) =>
  line.split(' ').map((word) => word.replace('@', name).replace('URL', `file://${cwd}`));

test.each([
  ['a missing file', READERS, 'nö such', 'NOT_FOUND'],
  ['a folder for a file', [...READERS, ...WRITERS, 'write @ x'], 'földer a', 'IS_DIRECTORY'],
  ['a file that may not be read', READERS, 'öld file', 'PERMISSION_DENIED'],
  ['a folder that may not be written', [...WRITERS, 'write @ x', 'lock @'], 'földer a/new', 'PERMISSION_DENIED'],
])('%s is named with its cause, and nothing changes', async (_, lines, name, code) => {
  const { cwd, cli } = unprivileged(FILES);
  const before = readTree(cwd);
  const setModes = (file, folder) => [
    fs.chmodSync(path.join(cwd, 'öld file'), file),
    fs.chmodSync(path.join(cwd, 'földer a'), folder),
  ];
  setModes(0, 0o555);
  for (const line of lines) {
    const result = await cli(argsOf(line, name, cwd));
    expect([result.code, result.stdout, result.stderr], line).toEqual([
      1,
      '',
      expect.stringMatching(new RegExp(`${name}.*\\(${code}\\)`)),
    ]);
  }
  setModes(0o644, 0o755);
  expect(readTree(cwd)).toEqual(before);
});

test.each(WRITERS)('when the space runs out, "%s" says so and keeps the old file', async (line) => {
  const cwd = scratch(FILES);
  const before = readTree(cwd);
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 8; exec "$@"', 'sh', NODE_24, CLI];
  expect((await run('sh', [...limited, ...argsOf(line, 'öld file', cwd)], { cwd })).stderr).toContain('(DISK_FULL)');
  expect(readTree(cwd)).toEqual(before);
});
