import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { outputsOf, tool } from '../support/programs.js';
import { scratch } from '../support/scratch.js';

const NAMES = ['plain', 'sub/é b', ' lead', 'trail ', '*star', 'back\\slash', 'new\nline', 'cr\r', '#hash', '(a) = b'];
const sample = () => scratch(Object.fromEntries(NAMES.map((name) => [name, name])));

test.each(['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'])('%ssum accepts our list', async (algorithm) => {
  const cwd = sample();
  fs.writeFileSync(path.join(cwd, '-'), 'not the standard input');
  await outputsOf(['checksums-create', '.', '--output', 'SUMS', '--algorithm', algorithm], { cwd });
  const report = await tool(`${algorithm}sum`, ['--check', '--strict', 'SUMS'], { cwd });
  expect(report.match(/: OK$/gm)).toHaveLength(NAMES.length + 1);
});

test.each(['--text', '--binary', '--tag'])('we accept the list of sha256sum %s', async (mode) => {
  const cwd = sample();
  fs.writeFileSync(path.join(cwd, 'SUMS'), await tool('sha256sum', [mode, ...NAMES], { cwd }));
  expect(await outputsOf(['checksums-verify', 'SUMS'], { cwd })).toMatchObject({ count: NAMES.length, failed: [] });
});
