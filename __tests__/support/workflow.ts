// Plays the steps of a GitHub workflow against dist/, with GitHub's own evaluator for `${{ }}`.
import fs from 'node:fs';
import path from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { stepEnvironment, stepResults } from '../../scripts/runner.js';
import { job } from './action.js';
import { NODE_24, ROOT, run, tool } from './programs.js';
import { scratch } from './scratch.js';

export const isFilestep = (step) => step.uses === './' || step.uses?.startsWith('OWNER/filestep@');

/** They need GitHub's services, and nothing that is played depends on what they do. */
const NOT_PLAYED = /^actions\/(checkout|cache|setup-node|upload-artifact)@/;
const HASH_FILES = `
  const { hashFiles } = await import('@actions/glob');
  const [workspace, ...patterns] = process.argv.slice(1);
  process.chdir(workspace);
  console.log(await hashFiles(patterns.join('\\n'), workspace, { followSymbolicLinks: false }));`;

async function evaluate(source, contexts) {
  const call = /^\s*hashFiles\((.*)\)\s*$/.exec(source);
  if (call) {
    const patterns = [...call[1].matchAll(/'([^']*)'/g)].map(([, pattern]) => pattern);
    const log = await tool(NODE_24, ['--input-type=module', '-e', HASH_FILES, contexts.github.workspace, ...patterns], {
      cwd: ROOT,
    });
    return log.trimEnd().split('\n').at(-1);
  }
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate().coerceString();
}

async function interpolate(value, contexts) {
  const parts = String(value).split(/\$\{\{(.*?)\}\}/s);
  return (await Promise.all(parts.map((part, index) => (index % 2 ? evaluate(part, contexts) : part)))).join('');
}

async function interpolateAll(table = {}, contexts) {
  return Object.fromEntries(
    await Promise.all(Object.entries(table).map(async ([name, value]) => [name, await interpolate(value, contexts)])),
  );
}

async function runShell(script, { cwd, env }) {
  const files = scratch();
  const { GITHUB_OUTPUT, GITHUB_PATH } = stepEnvironment({}, files);
  const result = await run('bash', ['--norc', '-eo', 'pipefail', '-c', script], {
    cwd,
    env: { ...env, GITHUB_OUTPUT, GITHUB_PATH },
  });
  const lines = fs.readFileSync(GITHUB_OUTPUT, 'utf8').matchAll(/^([^=\n]+)=(.*)$/gm);
  return {
    ...result,
    ...stepResults(files),
    outputs: Object.fromEntries([...lines].map(([, name, value]) => [name, value])),
  };
}

/** Throws at the first step that fails without `continue-on-error`. Resolves to the `steps` context. */
export async function playSteps(steps, { cwd, env = {}, contexts: given = {} }) {
  const runner = job({ cwd, env: { RUNNER_OS: 'Linux', ...env } });
  const contexts = {
    steps: {},
    runner: { os: 'Linux', arch: process.arch.toUpperCase(), temp: runner.env.RUNNER_TEMP },
    github: { workspace: cwd, ref_name: 'v1.2.0', sha: '0'.repeat(40), token: 'made-up-token' },
    secrets: { TOKEN: 'made-up-secret' },
    ...given,
  };
  const paths = [env.PATH ?? process.env.PATH];
  const [posts, exported] = [[], {}];
  let failure;
  for (const step of steps.filter(({ uses }) => !NOT_PLAYED.test(uses))) {
    if (step.uses && !isFilestep(step)) throw new Error(`cannot play ${step.uses}`);
    if (step.if !== 'always()' && (failure || (step.if && (await evaluate(step.if, contexts)) === 'false'))) continue;
    const stepEnv = { ...exported, PATH: paths.join(path.delimiter), ...(await interpolateAll(step.env, contexts)) };
    const result = step.run
      ? await runShell(await interpolate(step.run, contexts), { cwd, env: { ...runner.env, ...stepEnv } })
      : await runner.step(await interpolateAll(step.with, contexts), stepEnv);
    if (result.post) posts.unshift(result.post);
    paths.unshift(...result.path.toReversed());
    Object.assign(exported, result.exported);
    if (step.id)
      contexts.steps[step.id] = { outputs: result.outputs, outcome: result.code === 0 ? 'success' : 'failure' };
    if (result.code !== 0 && !step['continue-on-error'])
      failure ??= `${JSON.stringify({ ...step, env: stepEnv })}\n${result.stdout}${result.stderr}`;
  }
  // As the `post-if` of action.yml says.
  for (const post of exported.FILESTEP_POST_STEP === 'true' ? posts : []) {
    const { code, stdout } = await post();
    if (code !== 0) failure ??= `post step\n${stdout}`;
  }
  if (failure) throw new Error(`a step failed: ${failure}`);
  return contexts.steps;
}
