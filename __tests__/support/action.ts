import fs from 'node:fs';
import path from 'node:path';
import { entryPoint, stepEnvironment, stepResults } from '../../scripts/runner.js';
import { NODE_24, run } from './programs.js';
import { scratch } from './scratch.js';

/**
 * A job whose steps share a workspace, a tool cache and RUNNER_TEMP. `step(inputs)` runs the Action of dist/ and
 * resolves to what `run` gives, with `outputs`, `state`, `path`, `summary`, and `post()` to run its post step.
 */
export function job({ cwd = scratch(), env: jobEnv = {}, node = NODE_24 } = {}) {
  const home = scratch({ 'temp/': '', 'tools/': '' });
  const runner = {
    GITHUB_WORKSPACE: cwd,
    RUNNER_TEMP: path.join(home, 'temp'),
    RUNNER_TOOL_CACHE: path.join(home, 'tools'),
    ...jobEnv,
  };

  function start(stage, inputs, env) {
    const files = fs.mkdtempSync(path.join(home, 'step-'));
    const running = run(node, [entryPoint(stage)], {
      cwd,
      env: { ...runner, ...stepEnvironment(inputs, files), ...env },
    });
    const ended = running.then((result) => {
      const results = stepResults(files);
      const state = Object.fromEntries(Object.entries(results.state).map(([name, value]) => [`STATE_${name}`, value]));
      return { ...result, ...results, post: () => start('post', inputs, { ...env, ...state }) };
    });
    return Object.assign(ended, { child: running.child });
  }

  return { cwd, env: runner, step: (inputs, env = {}) => start('main', inputs, env) };
}

/** One step in a job of its own. */
export function action(inputs, options) {
  return job(options).step(inputs);
}
