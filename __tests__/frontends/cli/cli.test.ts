import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../../src/commands/registry.generated.js';
import { kebabCase } from '../../../src/core/names.js';
import { commandHelp } from '../../../src/frontends/cli/help.js';
import { cli, NODES, outputsOf, ROOT } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

describe.each(NODES)('on %s', (_, node) => {
  test('stdout holds the first output and nothing else', async () => {
    const cwd = scratch({ a: 'abc' });
    expect(await cli(['size', 'a'], { cwd, node })).toMatchObject({ code: 0, stdout: '3\n', stderr: '' });
    const { stdout, stderr } = await cli(['cache-key', '*', '--follow-symlinks'], { cwd, node });
    expect(stdout).toMatch(/^\w+-\w+-[\da-f]{64}\n$/);
    expect(stderr).toBe(`Cache key from 1 file: ${stdout}`);
  });

  test('--version is that of package.json', async () => {
    const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
    expect((await cli(['--version'], { node })).stdout).toBe(`${version}\n`);
  });
});

test('--help lists every command, and the help of a command every option and output', async () => {
  const { code, stdout } = await cli(['--help']);
  expect(code).toBe(0);
  for (const command of COMMANDS) {
    expect(stdout).toContain(`\n  ${command.name} `);
    for (const name of Object.keys({ ...command.options, ...command.outputs }))
      expect(commandHelp(command)).toContain(kebabCase(name));
  }
  expect((await cli(['size', '--help'])).stdout).toContain('Usage: filestep size [--option VALUE]... PATH');
  expect((await cli(['help', 'run'])).stdout).toContain('--variables');
});

test.each([
  [['write', 'a', '-5']],
  [['write', '--path', 'a', '-5']],
  [['write', '--content=-5', 'a']],
  [['WRITE', '--content', '-5', '--', 'a']],
  [['write', '--fail-on-error', 'true', 'a', '--quiet', '-5']],
])('positionals and options mix: %j', async (args) => {
  const cwd = scratch();
  expect((await cli(args, { cwd })).code).toBe(0);
  expect(readTree(cwd)).toEqual({ a: '-5' });
});

test('a list option repeats, and a list in last place takes the rest', async () => {
  const cwd = scratch({ a: '', b: '', c: '' });
  expect((await outputsOf(['cache-key', '--patterns', 'a', 'b', 'c'], { cwd })).count).toBe(3);
});

test.each([
  [[], 'no command was given'],
  [['sise'], 'Did you mean "size"?'],
  [['https://ann:s3cret@example.com'], 'unknown command "https://***@example.com"'],
  [['rnu'], 'Did you mean "run"?'],
  [['size'], '--path is required: expected a path'],
  [['size', '--pth', 'a'], 'Did you mean "--path"?'],
  [['size', '--prefix', 'a'], '"--prefix" belongs to other commands: archive-create and cache-key'],
  [['size', '--path'], '--path needs a value'],
  [['size', '--path', 'a', '--path', 'b'], '--path is given twice'],
  [['size', 'a', 'b'], 'one argument too many: "b"'],
  [['size', '--constructor', 'a'], 'unknown option'],
  [['size', 'a', '--json=perhaps'], '--json is "perhaps": expected true or false'],
])('%j is wrong usage', async (args, message) => {
  const result = await cli(args, { cwd: scratch() });
  expect(result).toMatchObject({ code: 2, stdout: '' });
  expect(result.stderr).toContain(message);
});

test('a failed operation gives 1, and with --no-fail-on-error a result', async () => {
  const cwd = scratch();
  const failed = await cli(['size', 'absent'], { cwd });
  expect(failed).toMatchObject({ code: 1, stdout: '' });
  expect(failed.stderr).not.toContain('    at ');
  expect((await cli(['size', 'absent', '--debug'], { cwd })).stderr).toContain('    at ');
  expect((await outputsOf(['size', 'absent', '--no-fail-on-error'], { cwd })).result).toContain('NOT_FOUND');
  expect((await cli(['size', 'a', '--working-directory', 'gone'], { cwd })).stderr).toContain(
    'working directory "gone"',
  );
});

test('run takes definitions, and a script on standard input', async () => {
  const input = 'file(WRITE a "${A}${B}${C}")\nfile(SIZE a bytes)\nmessage(STATUS done)';
  const result = await cli(['run', '-D', 'A=1', '-DB=x=y', '-DC:STRING=;', '--json', '-'], { cwd: scratch(), input });
  expect([JSON.parse(result.stdout), result.stderr]).toEqual([{ bytes: '5', result: '0' }, 'done\n']);
});

test('--dotenv adds and replaces lines, and a value stays on its line', async () => {
  const cwd = scratch({ a: 'x\nEVIL=1', 'build.env': '\ufeffKEPT=1\r\nFILESTEP_SIZE=old\r\n' });
  await cli(['size', 'a', '--dotenv', 'build.env'], { cwd });
  await cli(['read', 'a', '--dotenv', 'build.env', '--dotenv-prefix', 'NOTES_'], { cwd });
  expect(readTree(cwd)['build.env']).toBe(
    'KEPT=1\nFILESTEP_SIZE=8\nFILESTEP_RESULT=0\nNOTES_CONTENT="x\\nEVIL=1"\nNOTES_RESULT=0\n',
  );
});

test('a reader that leaves early is no failure', async () => {
  const running = cli(['read', 'a'], { cwd: scratch({ a: 'x'.repeat(3_000_000) }) });
  running.child.stdout.once('data', () => running.child.stdout.destroy());
  expect(await running).toMatchObject({ code: 0, stderr: '' });
});

test.runIf(process.platform !== 'win32').each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s ends work that would never end', async (signal, code) => {
  const running = cli(['run', '-'], { input: 'message(started)\nfile(SHA256 /dev/zero digest)' });
  running.child.stderr.once('data', () => running.child.kill(signal));
  const result = await running;
  expect(result.code).toBe(code);
  expect(result.stderr).toContain('cancelled (ABORTED)');
});
