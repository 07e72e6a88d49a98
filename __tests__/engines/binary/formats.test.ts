import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withBinaryFile } from '../../../src/engines/binary/binary-file.js';
import { readElf } from '../../../src/engines/binary/elf.js';
import { readMachO } from '../../../src/engines/binary/mach-o.js';
import { readPe } from '../../../src/engines/binary/pe.js';
import { requirePlatform } from '../../../src/engines/binary/platforms.js';
import { elfFile, fatFile, machOFile, peFile } from '../../support/binaries.js';
import { scratch } from '../../support/scratch.js';

const READERS = { 'linux+elf': readElf, 'windows+pe': readPe, 'macos+macho': readMachO };

/** Returns a function that reads bytes as a file of whichever format. */
function reader() {
  const file = path.join(scratch({ binary: '' }), 'binary');
  return (bytes) => {
    // Emptying the file first would make the file system flush it each time.
    fs.writeFileSync(file, bytes, { flag: 'r+' });
    fs.truncateSync(file, bytes.length);
    return withBinaryFile('binary', file, (binary) => READERS[requirePlatform(binary)](binary));
  };
}

const needs = ['first', 'zwölf'];
const SHAPES = [32, 64].flatMap((bits) => [false, true].map((bigEndian) => ({ bits, bigEndian })));
const slices = [machOFile({ needs: ['first'], bits: 32, bigEndian: true }), machOFile({ needs, rpaths: ['/a'] })];

const SAMPLES = [
  ...SHAPES.map((shape) => [
    `ELF ${JSON.stringify(shape)}`,
    elfFile({ needs, rpath: '/a:/b', runpath: '/c', interpreter: '/ld', ...shape }),
    { rpath: ['/a', '/b'], runpath: ['/c'], interpreter: '/ld' },
  ]),
  ...[32, 64].map((bits) => [`PE of ${bits} bits`, peFile({ needs: ['first'], delays: ['zwölf'], bits }), { bits }]),
  ['PE with old delay imports', peFile({ delays: needs, bits: 32, oldDelays: true }), { bits: 32 }],
  ...SHAPES.map((shape) => [
    `Mach-O ${JSON.stringify(shape)}`,
    machOFile({ needs, rpaths: ['/a'], ...shape }),
    { rpaths: ['/a'] },
  ]),
  ...[32, 64].map((bits) => [`fat Mach-O of ${bits} bits`, fatFile(slices, { bits }), { rpaths: ['/a'] }]),
];

describe.each(SAMPLES)('%s', (_, sample, expected) => {
  test('is read', () => {
    expect(reader()(sample)).toEqual({ needed: needs, ...expected });
  });

  test('is refused wherever it is cut', () => {
    const read = reader();
    for (let length = sample.length - 1; length >= 0; length -= length < 70 ? 1 : 5) {
      expect(() => read(sample.subarray(0, length)), `${length} bytes`).toThrow(/^"binary" is (cut short|not an ELF)/);
    }
  });

  test('is read or clearly refused after seeded mutations', () => {
    const read = reader();
    const extremes = fc.constantFrom('00', '01', '80', 'ff', '00000000', 'ffffffff', 'ffffff7f', 'ff'.repeat(8));
    const patch = fc.oneof(
      extremes.map((hex) => Buffer.from(hex, 'hex')),
      fc.uint8Array({ minLength: 1, maxLength: 2 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(Math.min(sample.length, 640) - 1), patch), { minLength: 1, maxLength: 4 });
    const outcomes = fc.sample(edits, { seed: 1, numRuns: 400, unbiased: true }).map((changes) => {
      const bytes = Buffer.from(sample);
      for (const [at, value] of changes) Buffer.from(value).copy(bytes, at);
      try {
        return read(bytes) && 'read';
      } catch (error) {
        return error.code === 'INVALID_BINARY' ? 'refused' : `${error.message} after ${JSON.stringify(changes)}`;
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']));
  });
});

test('an ELF file needs no sections, and may have a long RPATH', () => {
  const rpath = Array.from({ length: 5000 }, (_, index) => `/opt/${index}`);
  const bytes = elfFile({ needs, rpath: rpath.join(':') })
    .fill(0, 40, 48)
    .fill(0, 58, 64);
  expect(reader()(bytes.subarray(0, -3 * 64))).toMatchObject({ needed: needs, rpath });
});

test('every kind of Mach-O dependency counts, and not the name of the file itself', () => {
  const commands = Object.entries({ id: 0xd, weak: 0x80000018, reexport: 0x8000001f, lazy: 0x20, upward: 0x80000023 });
  const { needed } = reader()(machOFile({ needs: commands.map(([name, command]) => [command, name]) }));
  expect(needed).toEqual(['weak', 'reexport', 'lazy', 'upward']);
});

test.each(
  [
    ['', 'it is empty'],
    ['#!/bin/sh\n', 'it is a script'],
    ['!<arch>\n', 'it is a static library'],
    [Buffer.from('cafebabe00000041', 'hex'), 'is not an ELF, PE or Mach-O file'],
    [elfFile({ needs: ['a\n/etc/passwd'] }), 'it needs a library named "a\\n/etc/passwd"'],
    [elfFile({ needs: Array(300).fill('x'.repeat(50_000)) }), 'its tables take more than 16 MiB'],
  ].map((row) => row.reverse()),
)('says that %s', (message, bytes) => {
  expect(() => reader()(bytes)).toThrow(message);
});
