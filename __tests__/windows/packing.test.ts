import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { archiveCreate, archiveExtract } from '../../dist/index.js';
import { noise, prose } from '../conformance/kit.mjs';
import { BUILT_PROJECT, RELEASE } from '../support/releases.js';
import { readTree, scratch } from '../support/scratch.js';
import { windowsJob } from '../support/windows.js';

const PROJECT = {
  ...BUILT_PROJECT,
  'extra/setup.exe': noise(5000),
  'extra/run.cmd': 'echo',
  'extra/run.sh': 'echo',
  'extra/BIN/data': 'read-only',
  'extra/é 日本.txt': Buffer.alloc(2_200_000, prose(3000)),
  'extra/empty/': '',
};

test.each(['a.zip', 'a.tar', 'a.tar.gz', 'a.7z'])(
  'a reproducible %s has the bytes of the one from Linux',
  async (output) => {
    const [job, onLinux] = [windowsJob(PROJECT), scratch(PROJECT)];
    fs.chmodSync(path.join(job.cwd, 'extra/BIN/data'), 0o444);
    fs.chmodSync(path.join(onLinux, 'extra/run.sh'), 0o755);
    const inputs = { output, ...RELEASE, paths: 'extra', reproducible: true };
    const { hash } = await archiveCreate({ ...inputs, workingDirectory: onLinux, environment: {} });
    const { outputs, stdout } = await job.step({ command: 'archive-create', ...inputs });
    expect(outputs.hash, stdout).toBe(hash);
    expect(fs.readFileSync(path.join(job.cwd, `${output}.sha256`), 'utf8')).toBe(`${hash}  ${output}\n`);
  },
);

test("a tar.zst from zstd's own threads is whole, and does not hold itself", async () => {
  const large = Buffer.alloc(25 << 20, noise(5 << 20));
  const job = windowsJob({ large });
  const { code, stdout } = await job.step({ command: 'archive-create', output: 'new/a.tar.zst', paths: '.' });
  expect(code, stdout).toBe(0);
  const { destination } = await archiveExtract({ input: path.join(job.cwd, 'new/a.tar.zst'), destination: scratch() });
  expect(fs.readdirSync(destination)).toEqual(['large']);
  expect(fs.readFileSync(path.join(destination, 'large')).equals(large)).toBe(true);
});

test("a layout takes Windows' spellings, and finds a program without its .exe", async () => {
  const job = windowsJob({
    'out/app.exe': 'app',
    'doc/a.md': 'a',
    'doc/sub/b.md': 'b',
    'doc/sub/.env': '',
    'base/': '',
  });
  const { code, stdout, outputs } = await job.step({
    command: 'archive-create',
    output: 'a.zip',
    'base-directory': 'BASE',
    files: [
      '..\\out\\app -> bin\\',
      '../o*/app -> tool',
      `${job.directory}\\doc\\ -> d`,
      '..\\doc\\*.md',
      '..\\doc\\sub\\*',
    ],
    'patterns-exclude': ['**\\.ENV', `${job.directory.toUpperCase()}\\doc\\sub\\b.md`],
    executables: 'bin\\app',
  });
  expect([code, outputs.count], stdout).toEqual([0, '7']);
  const { destination } = await archiveExtract({ input: path.join(job.cwd, 'a.zip'), destination: scratch() });
  expect(readTree(destination)).toEqual({
    'bin/app.exe': 'app',
    'tool.exe': 'app',
    'd/a.md': 'a',
    'd/sub/': '',
    'a.md': 'a',
  });
});
