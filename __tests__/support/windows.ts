// Runs dist/ on Windows' own Node, under Wine. Servers of the test on 127.0.0.1 can be reached from there.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { stepEnvironment, stepResults } from '../../scripts/runner.js';
import { writeFiles } from './scratch.js';
import { WINE, WINE_USER, wineEnvironment } from './wine-prefix.js';

const { home, base } = inject('wine');
const DRIVE = path.join(home, 'prefix/drive_c');

/** How Windows spells a path of the host that is on its drive C. */
export const toWindows = (file) => `C:\\${path.relative(DRIVE, file).replaceAll('/', '\\')}`;
export const toHost = (file) => path.join(DRIVE, file.slice('C:\\'.length).replaceAll('\\', '/'));

export const NODE_EXE = path.join(DRIVE, 'node.exe');
/** Windows' spelling of a file of the project. */
export const projectFile = (name) => toWindows(path.join(base, 'filestep', name));

function handOver(directory) {
  if (!WINE_USER.uid) return;
  for (const name of ['', ...fs.readdirSync(directory, { recursive: true })]) {
    try {
      fs.lchownSync(path.join(directory, name), WINE_USER.uid, WINE_USER.gid);
    } catch (error) {
      // A program that still runs may have removed it.
      if (error.code !== 'ENOENT') throw error;
    }
  }
}

/**
 * A job on Windows whose workspace has these files. `cwd` is the workspace as the host spells it and `directory` as
 * Windows does; `profile` is its USERPROFILE, as the host spells it. `run`, `node`, `cli` and `step` resolve as their
 * namesakes for Linux do, and what a step has put on the PATH is on it for all later ones.
 */
export function windowsJob(files = {}, jobEnv = {}) {
  const root = fs.mkdtempSync(path.join(base, 'job-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, { 'work/': '', 'temp/': '', 'tools/': '', 'profile/': '' });
  const [cwd, temp, tools, profile] = ['work', 'temp', 'tools', 'profile'].map((name) => path.join(root, name));
  writeFiles(cwd, files);
  const runner = {
    GITHUB_WORKSPACE: toWindows(cwd),
    RUNNER_TEMP: toWindows(temp),
    RUNNER_TOOL_CACHE: toWindows(tools),
  };
  const paths = [];

  /** Node cannot use a pipe of the host, so its streams are files. */
  function run(program, args, { env = {}, input = '', cwd: start = cwd } = {}) {
    const streams = fs.mkdtempSync(path.join(root, 'streams-'));
    writeFiles(streams, { 0: input, 1: '', 2: '' });
    handOver(root);
    const stdio = ['r', 'a', 'a'].map((flags, index) => fs.openSync(path.join(streams, String(index)), flags));
    const environment = { ...wineEnvironment(home), WINEPATH: paths.join(';'), ...jobEnv, ...env };
    const child = spawn(WINE, [program, ...args], { ...WINE_USER, cwd: start, env: environment, stdio });
    stdio.forEach((descriptor) => fs.closeSync(descriptor));
    onTestFinished(() => void child.kill('SIGKILL'));
    const read = (name) => fs.readFileSync(path.join(streams, name));
    const ended = once(child, 'exit').then(([code]) => ({
      code,
      bytes: read('1'),
      stdout: String(read('1')),
      stderr: String(read('2')),
    }));
    return Object.assign(ended, { child, printed: () => `${read('1')}${read('2')}` });
  }

  // Wine sets USERPROFILE itself, whatever it is given.
  writeFiles(root, { 'profile.cjs': `process.env.USERPROFILE = ${JSON.stringify(toWindows(profile))};` });
  const node = (args, options) =>
    run(NODE_EXE, ['--require', toWindows(path.join(root, 'profile.cjs')), ...args], options);

  async function step(inputs, env = {}, entry = 'index') {
    const folder = fs.mkdtempSync(path.join(root, 'step-'));
    const variables = Object.entries(stepEnvironment(inputs, folder)).map(([name, value]) => [
      name,
      value.startsWith(folder) ? toWindows(value) : value,
    ]);
    const result = await node([projectFile(`dist/action/${entry}.js`)], {
      env: { ...runner, ...Object.fromEntries(variables), ...env },
    });
    const results = stepResults(folder);
    paths.unshift(...results.path.toReversed());
    const state = Object.fromEntries(Object.entries(results.state).map(([name, value]) => [`STATE_${name}`, value]));
    return { ...result, ...results, post: () => step(inputs, { ...env, ...state }, 'post') };
  }

  const cli = (args, options) => node([projectFile('dist/cli/index.js'), ...args], options);
  return { cwd, directory: toWindows(cwd), profile, env: runner, run, node, cli, step };
}
