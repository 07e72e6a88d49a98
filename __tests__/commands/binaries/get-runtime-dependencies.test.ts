import { describe, expect, test } from 'vitest';
import { getRuntimeDependencies, runScript } from '../../../dist/index.js';
import { action } from '../../support/action.js';
import { elfFile, fatFile, machOFile, peFile } from '../../support/binaries.js';
import { cli, NODE_24, NODES, outputsOf, tool } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

/** The outputs and warnings, without the directory in their paths. */
async function find(files, options) {
  const [workingDirectory, warnings] = [scratch(files), []];
  const logger = { warning: (message) => warnings.push(message) };
  const outputs = await getRuntimeDependencies({ executables: 'bin/app', workingDirectory, logger, ...options });
  return JSON.parse(JSON.stringify({ ...outputs, warnings }).replaceAll(`${workingDirectory}/`, '/'));
}

const chain = (search) => ({
  'bin/app': elfFile({ needs: ['liba.so'], ...search }),
  'lib/liba.so': elfFile({ needs: ['libb.so'] }),
  'lib/libb.so': elfFile(),
});
const CHAIN = chain({ rpath: '$ORIGIN/../lib' });
const [A, B] = ['/bin/../lib/liba.so', '/bin/../lib/libb.so'];
const CLASH = {
  'one/p.so': elfFile({ needs: ['dup.so', 'gone.so'], runpath: '$ORIGIN' }),
  'two/q.so': elfFile({ needs: ['dup.so'], runpath: '$ORIGIN' }),
  'one/dup.so': elfFile(),
  'two/dup.so': elfFile(),
};

describe('ELF', () => {
  test('RPATH is inherited and RUNPATH is not', async () => {
    expect(await find(CHAIN)).toMatchObject({ resolved: [A, B], unresolved: [], conflicts: {}, warnings: [] });
    expect(await find(chain({ runpath: '$ORIGIN/../lib' }))).toMatchObject({ resolved: [A], unresolved: ['libb.so'] });
  });

  test('directories come last, with a warning', async () => {
    expect(await find(chain({ runpath: '$ORIGIN/../lib' }), { directories: 'lib/' })).toMatchObject({
      resolved: [A, '/lib/libb.so'],
      warnings: [expect.stringContaining('libb.so found in search directory /lib')],
    });
  });

  test.each([{ machine: 183 }, { bits: 32 }, { bigEndian: true }])(
    'a library with %j is passed over',
    async (other) => {
      const files = { ...chain({ rpath: '$ORIGIN:$ORIGIN/../lib' }), 'bin/liba.so': elfFile(other) };
      expect((await find(files)).resolved).toEqual([A, B]);
    },
  );

  test('a directory may have $& in its name', async () => {
    const files = { '$& é/app': elfFile({ needs: ['a.so'], rpath: '$ORIGIN' }), '$& é/a.so': elfFile() };
    expect((await find(files, { executables: '$& é/app' })).resolved).toEqual(['/$& é/a.so']);
  });

  test.each([
    [{ preExcludeRegexes: '^liba' }, []],
    [{ preExcludeRegexes: '.', preIncludeRegexes: ['x', '^liba'] }, [A]],
    [{ postExcludeRegexes: '/lib/libb' }, [A]],
    [{ postExcludeRegexes: '.', postIncludeRegexes: 'a[.]so$' }, [A]],
    [{ postExcludeFiles: ['absent', 'alias'] }, []],
    [{ postExcludeRegexes: '.', postIncludeFiles: 'alias' }, [A]],
  ])('the filters %j leave %j', async (filters, resolved) => {
    expect((await find({ ...CHAIN, alias: { link: 'lib/liba.so' } }, filters)).resolved).toEqual(resolved);
  });

  test("the system's C library is found with nothing on the PATH", async () => {
    const { resolved, unresolved } = await outputsOf(['get-runtime-dependencies', NODE_24], { env: { PATH: '' } });
    expect(resolved).toContainEqual(expect.stringMatching(/^\/.*\/libc\.so\.6$/));
    expect(unresolved).toEqual([]);
  });
});

describe('PE', () => {
  const files = {
    'bin/app': peFile({ needs: ['ONE.dll', 'KERNEL32.dll'], delays: ['two.dll'] }),
    'bin/One.DLL': peFile({ needs: ['one.dll'] }),
    'Lib/TWO.dll': peFile(),
  };

  test('names match in any case, and are reported as on disk or in the import', async () => {
    const expected = { resolved: ['/bin/One.DLL', '/Lib/TWO.dll'], unresolved: ['KERNEL32.dll'], conflicts: {} };
    expect(await find(files, { directories: 'Lib' })).toMatchObject(expected);
  });

  test('filters see the name in lower case', async () => {
    const options = { directories: 'Lib', preExcludeRegexes: '^kernel32', postExcludeRegexes: 'Lib/two[.]dll$' };
    expect(await find(files, options)).toMatchObject({ resolved: ['/bin/One.DLL'], unresolved: [], warnings: [] });
  });

  test('two files conflict however their names are spelled', async () => {
    const more = { 'Lib/TWO.dll': peFile({ needs: ['One.dll'] }), 'Lib/one.dll': peFile() };
    const { conflicts } = await find({ ...files, ...more }, { directories: 'Lib' });
    expect(conflicts).toEqual({ 'ONE.dll': ['/Lib/one.dll', '/bin/One.DLL'] });
  });

  test('a DLL of the wrong width warns', async () => {
    const { warnings } = await find({ ...files, 'bin/One.DLL': peFile({ bits: 32 }) });
    expect(warnings[0]).toContain('"/bin/One.DLL" has 32 bits');
  });
});

describe('Mach-O', () => {
  test('all architectures count, rpaths are inherited, and the libraries of macOS are left out', async () => {
    const files = {
      'bin/app': fatFile([
        machOFile({
          needs: ['@rpath/a', '/usr/lib/libSystem.B.dylib'],
          rpaths: ['/absent', '@executable_path/../lib/'],
        }),
        machOFile({ needs: ['/absent/x', 'lib/a'] }),
      ]),
      'lib/a': machOFile({ needs: ['@rpath/b', '@loader_path/c'] }),
      'lib/b': machOFile(),
      'lib/c': machOFile(),
    };
    const resolved = ['a', 'b', 'c'].map((name) => `/bin/../lib/${name}`);
    expect(await find(files)).toMatchObject({ resolved, unresolved: ['/absent/x', 'lib/a'] });
  });

  test('a module needs bundle-executable for @executable_path', async () => {
    const files = { plugin: machOFile({ needs: ['@executable_path/a'] }), 'bin/a': machOFile() };
    const options = { executables: [], modules: 'plugin' };
    expect((await find(files, options)).unresolved).toEqual(['@executable_path/a']);
    expect((await find(files, { ...options, bundleExecutable: 'bin/app' })).resolved).toEqual(['/bin/a']);
  });
});

test.each([
  ['no file to read', 'MISSING_OPTION', {}, { executables: [] }],
  ['no such file', 'NOT_FOUND', {}],
  ['it is a directory', 'IS_DIRECTORY', { 'bin/app/': '' }],
  ['liba.so" is cut short', 'INVALID_BINARY', { ...CHAIN, 'lib/liba.so': elfFile().subarray(0, 100) }],
  ['is not a PE file: it is an ELF file', 'INVALID_BINARY', CHAIN, { platform: 'Windows+PE' }],
  ['is not an ELF file: it is a PE file', 'INVALID_BINARY', { ...CHAIN, dll: peFile() }, { libraries: 'dll' }],
  ['different architectures', 'UNSUPPORTED', { ...CHAIN, arm: elfFile({ machine: 183 }) }, { libraries: 'arm' }],
  ['cannot be compiled', 'INVALID_PATTERN', CHAIN, { preExcludeRegexes: '*.so' }],
])('says "%s"', async (message, code, files, options) => {
  await expect(find(files, options)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});

test('a named pipe is refused, not waited for', async () => {
  const cwd = scratch();
  await tool('mkfifo', ['pipe'], { cwd });
  expect((await cli(['get-runtime-dependencies', 'pipe'], { cwd })).stderr).toContain('not a regular file');
});

describe.each(NODES)('on %s', (_, node) => {
  test('the Action gives JSON, and warns of what is missing or conflicts', async () => {
    const cwd = scratch(CLASH);
    const inputs = { command: 'get-runtime-dependencies', libraries: ['two/q.so', 'one/p.so'] };
    const { code, stdout, outputs } = await action(inputs, { cwd, node });
    expect([code, outputs.resolved, outputs.unresolved]).toEqual([0, '[]', '["gone.so"]']);
    expect(JSON.parse(outputs.conflicts)).toEqual({ 'dup.so': [`${cwd}/one/dup.so`, `${cwd}/two/dup.so`] });
    expect(stdout).toMatch(/^::warning.*gone\.so\n::warning.*dup\.so/);
  });

  test('the CLI prints a path a line', async () => {
    const cwd = scratch(CHAIN);
    const { stdout } = await cli(['get-runtime-dependencies', '--executables', 'bin/app'], { cwd, node });
    expect(stdout).toBe(`${cwd}${A}\n${cwd}${B}\n`);
  });
});

test('a script fails on a conflict or a missing library unless it names a variable', async () => {
  const workingDirectory = scratch(CLASH);
  const script = (more) =>
    runScript({ script: `file(GET_RUNTIME_DEPENDENCIES LIBRARIES one/p.so two/q.so ${more})`, workingDirectory });
  await expect(script('UNRESOLVED_DEPENDENCIES_VAR u')).rejects.toMatchObject({ code: 'CONFLICTING_DEPENDENCY' });
  await expect(script('CONFLICTING_DEPENDENCIES_PREFIX c')).rejects.toMatchObject({ code: 'UNRESOLVED_DEPENDENCY' });
  expect(await script('UNRESOLVED_DEPENDENCIES_VAR u CONFLICTING_DEPENDENCIES_PREFIX c')).toMatchObject({
    u: ['gone.so'],
    c_FILENAMES: ['dup.so'],
    'c_dup.so': ['one/dup.so', 'two/dup.so'],
  });
});
