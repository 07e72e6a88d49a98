import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { archiveCreate, archiveExtract } from '../../../dist/index.js';
import { packed } from '../../support/releases.js';
import { readTree, scratch } from '../../support/scratch.js';

const FILES = {
  'out/app': 'app',
  'out/lib/a.so': 'a',
  'doc/a.md': 'a',
  'doc/lib/b.md': 'b',
  'A.md': 'A',
  '[id].js': 'id',
  'i.js': 'i',
  'a->b': 'arrow',
  'empty/': '',
};

describe('names', () => {
  test.each([
    [{ files: 'out/app' }, 'app'],
    [{ files: 'out/app -> bin/' }, 'bin/ bin/app'],
    [{ files: 'out/app->bin\\' }, 'bin/ bin/app'],
    [{ files: 'out/app -> ./usr//bin/tool' }, 'usr/ usr/bin/ usr/bin/tool'],
    [{ files: 'out/app -> .' }, 'app'],
    [{ files: 'out/lib' }, 'lib/ lib/a.so'],
    [{ files: 'out/lib -> x' }, 'x/ x/a.so'],
    [{ files: 'out/lib -> x/' }, 'x/ x/lib/ x/lib/a.so'],
    [{ files: 'out/' }, 'app lib/ lib/a.so'],
    [{ files: 'out/.' }, 'app lib/ lib/a.so'],
    [{ files: 'out/*' }, 'app lib/ lib/a.so'],
    [{ files: 'out/**' }, 'app lib/ lib/a.so'],
    [{ files: 'out/lib/ -> x' }, 'x/ x/a.so'],
    [{ files: '*/lib/ -> x/' }, 'x/ x/b.md x/a.so'],
    [{ files: 'doc/**/*.md -> d/' }, 'd/ d/a.md d/b.md'],
    [{ files: 'out/../doc/a.* -> README' }, 'README'],
    [{ files: ['out/lib', 'doc/lib'] }, 'lib/ lib/a.so lib/b.md'],
    [{ files: ['A.md', '*.md', 'out/../A.md'], paths: 'A.md' }, 'A.md'],
    [{ files: ['[id].js', '[h-j].js', 'a->b -> c'] }, '[id].js i.js c'],
    [{ files: '# all\r\n  doc \r\n\r\n!**/*.md\r\nA.md' }, 'doc/ doc/lib/ A.md'],
    [{ files: '**/*.md -> README', patternsExclude: 'doc' }, 'README'],
    [{ files: 'A.md', paths: './out/lib', patterns: 'doc/*.md' }, 'out/ out/lib/ out/lib/a.so doc/ doc/a.md A.md'],
    [{ prefix: 'p/q/', paths: 'out/app' }, 'p/ p/q/ p/q/out/ p/q/out/app'],
    [{ prefix: 'p', paths: '.', baseDirectory: 'out/lib' }, 'p/ p/a.so'],
    [{ paths: '.', baseDirectory: 'out', patternsExclude: 'lib' }, './ ./app'],
    [{ paths: 'lib/a.so', patterns: 'a*', baseDirectory: 'out' }, 'lib/a.so app'],
    [{ files: ['app', '../*.md'], baseDirectory: 'out' }, 'app A.md'],
  ])('%j', async (options, names) => {
    expect(await packed(scratch(FILES), options)).toMatchObject({ names, warnings: [] });
  });

  test('output and paths-from stay in the working directory, and the listed paths start at the base', async () => {
    const cwd = scratch({ ...FILES, list: 'app\n' });
    await archiveCreate({ output: 'a.zip', pathsFrom: 'list', baseDirectory: 'out', workingDirectory: cwd });
    expect((await archiveExtract({ input: path.join(cwd, 'a.zip'), listOnly: true })).paths).toEqual(['app']);
  });

  test('a folder has its own mode, and one that the layout makes has 755', async () => {
    const cwd = scratch(FILES);
    for (const name of ['out/lib', 'doc']) fs.chmodSync(path.join(cwd, name), 0o700);
    const { modes } = await packed(cwd, { files: ['A.md -> lib/', 'out/lib', 'doc/ -> d', 'i.js -> js/'] });
    expect(modes).toMatchObject({ 'lib/': 'drwx------', 'd/': 'drwxr-xr-x', 'js/': 'drwxr-xr-x' });
  });

  test.each([
    [{ files: ['A.md', 'empty/'] }, '"empty/" of files adds no file'],
    [{ files: ['A.md', 'i.js'], patternsExclude: '*.js' }, '"i.js" of files adds no file'],
    [{ patterns: ['A.md', '*.none'] }, '"*.none" matches nothing'],
    [{ paths: 'A.md', patternsExclude: '*.{md,js}' }, 'Braces are not expanded'],
    [{ paths: 'A.md', executables: 'a.md' }, '"a.md" of executables matches no file'],
  ])('%j warns', async (options, text) => {
    expect(await packed(scratch(FILES), options)).toMatchObject({
      names: 'A.md',
      warnings: [expect.stringContaining(text)],
    });
  });
});

test.each([
  [{ files: ['A.md', 'absent'] }, 'NO_MATCH', '"absent"'],
  [{ files: ['A.md', 'absent/*.c'] }, 'NO_MATCH', '"absent/*.c"'],
  [{ files: '*.{md,js}' }, 'NO_MATCH', 'Braces'],
  [{ files: 'A.md/' }, 'NOT_DIRECTORY', 'not a folder'],
  [{ files: 'A.md ->' }, 'INVALID_OPTION', 'SOURCE -> NAME'],
  [{ files: 'A.md -> a -> b' }, 'INVALID_OPTION', 'SOURCE -> NAME'],
  [{ files: '!A.md -> a' }, 'INVALID_OPTION', '!PATTERN'],
  [{ files: ['A.md', '->', 'a'] }, 'INVALID_OPTION', 'quotes'],
  [{ files: 'A.md -> a/../../b' }, 'UNSAFE_ENTRY', '".."'],
  [{ files: 'A.md -> ..\\b' }, 'UNSAFE_ENTRY', '".."'],
  [{ files: 'A.md -> /b' }, 'UNSAFE_ENTRY', 'absolute'],
  [{ files: 'A.md -> C:b' }, 'UNSAFE_ENTRY', 'absolute'],
  [{ paths: 'A.md', prefix: '..' }, 'UNSAFE_ENTRY', 'prefix'],
  [{ paths: 'A.md', prefix: '/opt' }, 'UNSAFE_ENTRY', 'prefix'],
  [{ files: ['A.md -> x', 'i.js -> x'] }, 'UNSAFE_ENTRY', 'two sources'],
  [{ files: 'i.js -> A.md', paths: './A.md' }, 'UNSAFE_ENTRY', 'two sources'],
  [{ files: ['doc/', 'i.js -> lib/b.md'] }, 'UNSAFE_ENTRY', 'two sources'],
  [{ files: '*/lib -> x' }, 'UNSAFE_ENTRY', 'write "x/"'],
  [{ files: ['A.md -> x', 'i.js -> x/y/'] }, 'UNSAFE_ENTRY', 'both a file and a folder'],
  [{ files: ['i.js -> x/y/', 'A.md -> x'] }, 'UNSAFE_ENTRY', 'both a file and a folder'],
  [{ files: 'A.md -> out', paths: 'out/app' }, 'UNSAFE_ENTRY', 'both a file and a folder'],
  [{ paths: '../A.md', baseDirectory: 'out' }, 'UNSAFE_ENTRY', 'outside the base directory'],
  [{ paths: 'A.md', baseDirectory: 'out' }, 'NOT_FOUND', 'starts at base-directory'],
  [{ paths: '.', baseDirectory: 'absent' }, 'NOT_FOUND', 'base directory'],
  [{ paths: '.', baseDirectory: 'A.md' }, 'NOT_DIRECTORY', 'base directory'],
  [{ paths: 'out/*' }, 'NOT_FOUND', 'Give a pattern as patterns'],
  [{ paths: 'A.md', checksums: 'crc32' }, 'INVALID_OPTION', 'sha256'],
  [{ paths: 'A.md', format: 'raw', prefix: 'p' }, 'CONFLICTING_OPTIONS', 'no name or mode'],
  [{ files: '*.js', format: 'raw' }, 'CONFLICTING_OPTIONS', 'exactly one'],
])('%j is %s, and changes nothing', async (options, code, text) => {
  const files = { ...FILES, 'old.tar': 'old', 'old.tar.md5': 'sum' };
  const cwd = scratch(files);
  const error = await archiveCreate({ output: 'old.tar', checksums: 'md5', workingDirectory: cwd, ...options }).catch(
    (thrown) => thrown,
  );
  expect([error.code, `${error.message} ${error.hint}`]).toEqual([code, expect.stringContaining(text)]);
  expect(readTree(cwd)).toEqual(files);
});

describe('links', () => {
  const LINKED = {
    'lib/z.so': { link: 'z.so.1' },
    'lib/z.so.1': 'z',
    current: { link: 'lib' },
    broken: { link: 'nowhere' },
    other: 'other',
  };

  test.each([
    [['lib/z.so* -> l/'], 'l/ l/z.so -> z.so.1 l/z.so.1'],
    [['lib/z.so'], 'z.so'],
    [['lib/z.so', 'other -> z.so.1'], 'z.so z.so.1'],
    [['current'], 'current/ current/z.so -> z.so.1 current/z.so.1'],
    [['current', 'lib'], 'current -> lib lib/ lib/z.so -> z.so.1 lib/z.so.1'],
    [['current/'], 'z.so -> z.so.1 z.so.1'],
    [['current/*.1'], 'z.so.1'],
  ])('%j', async (files, names) => {
    expect(await packed(scratch(LINKED), { files })).toMatchObject({ names, warnings: [] });
  });

  test('one whose target is missing or excluded stays, with a warning', async () => {
    const { names, warnings } = await packed(scratch(LINKED), {
      files: ['broken', 'lib/z.so'],
      patternsExclude: '**/*.1',
    });
    expect([names, warnings.length]).toEqual(['broken -> nowhere z.so -> z.so.1', 2]);
  });

  test('nothing lands below one', async () => {
    const packing = packed(scratch(LINKED), { files: ['lib/', 'other -> z.so/'] });
    await expect(packing).rejects.toMatchObject({ code: 'UNSAFE_ENTRY' });
  });
});

describe('patterns-exclude', () => {
  const TREE = {
    'real/work/out/.env': '',
    'real/work/out/a': '',
    'real/work/far': { link: '../../else/out' },
    'else/out/.env': '',
    'else/out/a': '',
    alias: { link: 'real' },
    other: { link: 'else' },
  };

  /** `@` stands for the top of the tree. The working directory and the home are behind a link. */
  async function namesWith(options) {
    const top = scratch(TREE);
    const work = path.join(top, 'alias/work');
    const spelled = JSON.parse(JSON.stringify(options).replaceAll('@', top));
    const settings = { output: path.join(top, 'a.tar'), workingDirectory: work, environment: { HOME: work } };
    const made = await archiveCreate({ ...settings, ...spelled });
    return (await archiveExtract({ input: made.path, listOnly: true })).paths.join(' ');
  }

  test.each(['out', '@/alias/work/out', '@/real/work/out', '~/out', '../work/out'])('holds for %s', async (out) => {
    for (const patternsExclude of ['**/.env', '@/alias/work/out/.env', '@/real/**/.env', '~/out/.*', '../*/out/.env']) {
      for (const option of ['paths', 'patterns', 'files']) {
        expect(await namesWith({ [option]: out, patternsExclude }), `${option} ${patternsExclude}`).toBe('out/ out/a');
      }
    }
  });

  test.each(['../../else/out', '@/else/out', '@/other/out', 'far', 'far/../out'])(
    'holds for %s, which is outside',
    async (out) => {
      for (const patternsExclude of ['**/.env', '@/else/out/.env', '@/other/*/.env', '@/other/out/**/.env']) {
        for (const options of [{ files: `${out}/` }, { files: `${out}/*` }, { baseDirectory: out, patterns: '*' }]) {
          expect(await namesWith({ ...options, patternsExclude }), JSON.stringify([options, patternsExclude])).toBe(
            'a',
          );
        }
      }
    },
  );

  test.each([
    [{ baseDirectory: 'far', paths: '.', patternsExclude: '~/**/.env' }, './ ./a'],
    [{ files: '@/else/out', patternsExclude: ['**/out/*', '!**/a'] }, 'out/ out/a'],
    [{ files: '@/else/out', patternsExclude: ['out/a', '**/filestep-test-*'] }, 'out/ out/.env out/a'],
    [{ files: '@/else/out', patternsExclude: '@/other' }, 'out/ out/.env out/a'],
  ])('%j', async (options, names) => expect(await namesWith(options)).toBe(names));
});

describe('executables', () => {
  const PROGRAMS = { 'bin/app': '', 'bin/tool.exe': '', 'bin/data/x': '', app: '', 'run.sh': '' };
  const runnable = ({ modes }) => Object.keys(modes).filter((name) => modes[name] === '-rwxr-xr-x');

  test.each([
    ['**/bin/*', 'app/bin/app app/bin/tool.exe'],
    ['app/bin/app', 'app/bin/app'],
    ['bin\\app', 'app/bin/app'],
    ['app', 'app/app'],
    ['./*.sh', 'app/run.sh'],
    ['bin/tool', 'app/bin/tool.exe'],
    [['bin/', '!**/x'], 'app/bin/app app/bin/tool.exe'],
  ])('%j', async (executables, names) => {
    const archive = await packed(scratch(PROGRAMS), { paths: '.', prefix: 'app', executables });
    expect([runnable(archive).join(' '), archive.warnings]).toEqual([names, []]);
  });

  test('other files keep their modes, unless the archive is reproducible', async () => {
    const cwd = scratch(PROGRAMS);
    fs.chmodSync(path.join(cwd, 'run.sh'), 0o755);
    fs.chmodSync(path.join(cwd, 'app'), 0o4400);
    const options = { paths: '.', executables: 'app' };
    expect(runnable(await packed(cwd, options))).toEqual(['./app', './run.sh']);
    const reproducible = await packed(cwd, { ...options, reproducible: true });
    expect([runnable(reproducible), reproducible.warnings]).toEqual([['./app'], [expect.stringContaining('run.sh')]]);
    expect(fs.statSync(path.join(cwd, 'app')).mode & 0o7777).toBe(0o4400);
  });
});
