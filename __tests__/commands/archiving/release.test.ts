import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { archiveCreate, archiveExtract, checksumsVerify } from '../../../dist/index.js';
import { putWithChecksums } from '../../../src/engines/archive/checksum-files.js';
import { describeArchive } from '../../conformance/lib/magic.mjs';
import { action } from '../../support/action.js';
import { describeTree } from '../../support/archives.js';
import { cli, outputsOf, tool } from '../../support/programs.js';
import { BUILT_PROJECT, RELEASE } from '../../support/releases.js';
import { readTree, scratch } from '../../support/scratch.js';
import { serveFiles } from '../../support/servers.js';

const LAYOUT = {
  'app-1.2/': '755',
  'app-1.2/CHANGES.md': '644',
  'app-1.2/README.md': '644',
  'app-1.2/bin/': '755',
  'app-1.2/bin/app': '755',
  'app-1.2/man/': '755',
  'app-1.2/man/man1/': '755',
  'app-1.2/man/man1/app.1': '644',
};

const modesIn = (directory) =>
  Object.fromEntries(Object.entries(describeTree(directory)).map(([name, facts]) => [name, facts.slice(0, 3)]));
const script = (input, cwd) => cli(['run', '-'], { cwd, input });

describe('a release', () => {
  test('from the Action has its layout and modes for GNU tar, and a checksum for sha256sum', async () => {
    const [cwd, out] = [scratch(BUILT_PROJECT), scratch()];
    const { outputs } = await action({ command: 'archive-create', output: 'dist/app-1.2.tar.gz', ...RELEASE }, { cwd });
    await tool('tar', ['-xpf', outputs.path, '-C', out]);
    expect(modesIn(out)).toEqual(LAYOUT);
    expect(await tool('sha256sum', ['-c', ...JSON.parse(outputs['checksum-files'])], { cwd: `${cwd}/dist` })).toBe(
      'app-1.2.tar.gz: OK\n',
    );
    expect(Object.keys(readTree(cwd)).filter((name) => !(name in BUILT_PROJECT))).toEqual([
      'dist/app-1.2.tar.gz',
      'dist/app-1.2.tar.gz.sha256',
    ]);
  });

  test.each(['app.tar.gz', 'app.zip'])('%s is installed by download, with its checksum file', async (output) => {
    const made = await archiveCreate({ output, workingDirectory: scratch(BUILT_PROJECT), ...RELEASE });
    const published = [made.path, ...made.checksumFiles].map((file) => [path.basename(file), fs.readFileSync(file)]);
    const url = `${(await serveFiles(Object.fromEntries(published))).url}/${output}`;
    const step = await action({ command: 'download', url, 'checksum-file': `${url}.sha256`, bin: 'app' });
    expect(step.code, step.stdout).toBe(0);
    expect(await tool('app', [], { env: { PATH: step.path.join(path.delimiter) } })).toBe('app 1.2\n');
  });

  test.each(['paxr', 'pax', 'gnutar', 'zip', '7zip'])('as %s', async (format) => {
    const made = await archiveCreate({ output: 'a', format, workingDirectory: scratch(BUILT_PROJECT), ...RELEASE });
    const { destination } = await archiveExtract({ input: made.path, destination: scratch() });
    expect([modesIn(destination), made.count]).toEqual([LAYOUT, 8]);
    expect(readTree(destination)['app-1.2/man/man1/app.1']).toBe('manual');
  });

  test('is the same from the library, the CLI and a script', async () => {
    const cwd = scratch(BUILT_PROJECT);
    const common = { reproducible: true, environment: {}, workingDirectory: cwd };
    const { hash } = await archiveCreate({ output: 'a.zip', ...common, ...RELEASE });
    const flags = Object.entries(RELEASE).flatMap(([name, value]) => [value].flat().map((item) => `--${name}=${item}`));
    await outputsOf(['archive-create', '../b.zip', '--reproducible', '--base-directory=..', ...flags], {
      cwd: path.join(cwd, 'doc'),
    });
    const words = Object.entries(RELEASE).map(
      ([name, value]) => `${name.toUpperCase()} "${[value].flat().join('" "')}"`,
    );
    await script(`file(ARCHIVE_CREATE OUTPUT c.zip FORMAT zip REPRODUCIBLE BASE_DIRECTORY . ${words.join(' ')})`, cwd);
    expect(readTree(cwd)).toMatchObject({ 'b.zip.sha256': `${hash}  b.zip\n`, 'c.zip.sha256': `${hash}  c.zip\n` });
  });
});

describe('checksums', () => {
  test('each algorithm writes a file, also for one compressed file with an odd name', async () => {
    const cwd = scratch({ 'out/app': 'app' });
    const checksums = ['sha512', 'MD5', 'sha3-256', 'md5'];
    const made = await archiveCreate({
      output: 'a\\ é.gz',
      files: 'a*',
      baseDirectory: 'out',
      checksums,
      workingDirectory: cwd,
    });
    expect(String(zlib.gunzipSync(fs.readFileSync(made.path)))).toBe('app');
    expect(made.checksumFiles).toEqual(['sha512', 'md5', 'sha3-256'].map((ending) => `${made.path}.${ending}`));
    await tool('sha512sum', ['-c', made.checksumFiles[0]], { cwd });
    await tool('md5sum', ['-c', made.checksumFiles[1]], { cwd });
    await checksumsVerify({ checksumFile: made.checksumFiles[2], workingDirectory: cwd });
  });

  test('a second run packs none of them, and warns of one that it does not renew', async () => {
    const [cwd, warnings] = [scratch({ a: '' }), []];
    const logger = { warning: (message) => warnings.push(message) };
    const options = { output: 'a.zip', files: '*', checksums: ['md5', 'sha1'], workingDirectory: cwd, logger };
    await archiveCreate(options);
    expect([(await archiveCreate(options)).count, warnings]).toEqual([1, []]);
    await archiveCreate({ ...options, checksums: 'md5' });
    expect(warnings).toEqual([expect.stringContaining('a.zip.sha1" is older')]);
  });

  test.each([
    ['a directory', { 'a.zip.sha256/': '' }, 'IS_DIRECTORY'],
    ['a link to nowhere', { 'a.zip.sha256': { link: 'a/b' } }, 'NOT_DIRECTORY'],
  ])('if the last is %s, the archive and the others are as they were', async (_, obstacle, code) => {
    const files = { a: '', 'a.zip': 'old', 'a.zip.md5': 'old sum', ...obstacle };
    const cwd = scratch(files);
    const options = { output: 'a.zip', paths: 'a', checksums: ['md5', 'sha1', 'sha256'], workingDirectory: cwd };
    await expect(archiveCreate(options)).rejects.toMatchObject({ code });
    expect(readTree(cwd)).toEqual(files);
  });

  test('if the archive cannot get its name, they are as they were', async () => {
    const cwd = scratch({ 'a.md5': 'old sum' });
    const archive = path.join(cwd, 'a');
    const checksums = ['MD5', 'SHA1'].map((algorithm) => ({
      algorithm,
      place: `${archive}.${algorithm.toLowerCase()}`,
    }));
    const context = { platform: process.platform, signal: new AbortController().signal };
    const putting = putWithChecksums(archive, checksums, context, async (file) => {
      fs.writeFileSync(file, 'new');
      fs.mkdirSync(archive);
    });
    await expect(putting).rejects.toMatchObject({ code: 'IS_DIRECTORY' });
    expect(readTree(cwd)).toEqual({ 'a/': '', 'a.md5': 'old sum' });
  });
});

describe('a jar', () => {
  const CLASSES = { 'A.class': '', 'META-INF/A.txt': '', 'META-INF/MANIFEST.MF': '', 'META-INF/Z.SF': '' };
  const FIRST = 'META-INF/ META-INF/MANIFEST.MF META-INF/Z.SF A.class META-INF/A.txt';
  const SORTED = 'A.class META-INF/ META-INF/A.txt META-INF/MANIFEST.MF META-INF/Z.SF';

  test.each([
    [{ output: 'a.jar', paths: '.' }, FIRST],
    [{ output: 'a.WAR', files: './', reproducible: true }, FIRST],
    [{ output: 'a.zip', paths: '.', reproducible: true }, SORTED],
  ])('%j', async (options, names) => {
    const { path: input } = await archiveCreate({ workingDirectory: scratch(CLASSES), ...options });
    expect((await archiveExtract({ input, listOnly: true })).paths.join(' ')).toBe(names);
  });
});

describe('in a script', () => {
  test('a name that misleads draws a warning, unless the call says what it wants', async () => {
    const cwd = scratch({ f: '' });
    const calls = [
      'a.zip',
      'b.7z',
      'c.tar.gz',
      'd.zip FORMAT zip',
      'e.zip FORMAT gnutar',
      'f.tgz COMPRESSION GZip',
      'g.tar',
    ];
    const { stderr } = await script(calls.map((call) => `file(ARCHIVE_CREATE PATHS f OUTPUT ${call})\n`).join(''), cwd);
    expect([...stderr.matchAll(/"(.*)" will have .* (Add .*)/g)].map(([, name, way]) => `${name}: ${way}`)).toEqual([
      'a.zip: Add FORMAT zip.',
      'b.7z: Add FORMAT 7zip.',
      'c.tar.gz: Add COMPRESSION GZip.',
    ]);
    expect(describeArchive(fs.readFileSync(path.join(cwd, 'a.zip')))).toBe('posix tar');
  });

  test('a file that is called as a layout keyword is a path, as in CMake', async () => {
    const cwd = scratch({ 'd/CHECKSUMS': '', 'd/a': '' });
    await script('file(ARCHIVE_CREATE OUTPUT a.tar PATHS CHECKSUMS a PREFIX p WORKING_DIRECTORY d)', cwd);
    expect(await tool('tar', ['-tf', 'd/a.tar'], { cwd })).toBe('p/\np/CHECKSUMS\np/a\n');
  });
});
