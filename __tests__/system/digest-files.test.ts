// Files that are large enough for a second thread to take some of them.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { checksumsCreate } from '../../dist/index.js';
import { cli, NODES, outputsOf } from '../support/programs.js';
import { scratch } from '../support/scratch.js';
import { sha256 } from '../support/servers.js';
import { unprivileged } from '../support/unprivileged.js';

const FILES = Object.fromEntries(Array.from({ length: 8 }, (_, n) => [`f/${n}`, Buffer.alloc(16_000_000 + n, `${n}`)]));
const LIST = Object.entries(FILES)
  .map(([name, content]) => `${sha256(content)}  ${name}\n`)
  .join('');

describe.each(NODES)('on %s', (_, node) => {
  test('each file gets its own digest, whichever thread has read it', async () => {
    const cwd = scratch(FILES);
    expect((await cli(['checksums-create', 'f', '--output', '-'], { cwd, node })).stdout).toBe(LIST);
    const digests = LIST.match(/^\w+/gm).map((hex) => Buffer.from(hex, 'hex'));
    expect((await outputsOf(['cache-key', ...Object.keys(FILES)], { cwd, node })).hash).toBe(
      createHash('sha256').update(Buffer.concat(digests)).digest('hex'),
    );
  });
});

test('a file that is wrong or unreadable is named, wherever it stands', async () => {
  const { cwd, cli } = unprivileged({ ...FILES, SUMS: LIST });
  for (const name of ['f/2', 'f/3', 'f/6']) fs.chmodSync(path.join(cwd, name), 0);
  fs.appendFileSync(path.join(cwd, 'f/7'), 'more');
  const { code, stderr } = await cli(['checksums-verify', 'SUMS']);
  expect([code, stderr.match(/"f\/\d" \w+/g)]).toEqual([
    1,
    ['"f/2" cannot', '"f/3" cannot', '"f/6" cannot', '"f/7" has'],
  ]);
  expect(await cli(['cache-key', 'f'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('PERMISSION_DENIED'),
  });
});

test('a cancel ends the threads too', async () => {
  const workingDirectory = scratch({ a: '', b: '', c: '' });
  for (const name of 'abc') fs.truncateSync(path.join(workingDirectory, name), 2 ** 40);
  const call = checksumsCreate({ patterns: '*', output: 'SUMS', workingDirectory, signal: AbortSignal.timeout(300) });
  await expect(call).rejects.toMatchObject({ code: 'ABORTED' });
  const openFiles = () =>
    fs
      .readdirSync('/proc/self/fd')
      .filter(
        (fd) =>
          fs.existsSync(`/proc/self/fd/${fd}`) && fs.readlinkSync(`/proc/self/fd/${fd}`).startsWith(workingDirectory),
      );
  await expect.poll(openFiles, { timeout: 60_000 }).toEqual([]);
});
