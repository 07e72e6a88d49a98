// Runs the examples of the manual. A `text` block is a synopsis or a sample of output, and a `console` block installs or builds.
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { codeBlocks, exampleSite, sampleProject } from '../support/manual.js';
import { NODE_24, run } from '../support/programs.js';
import { playSteps } from '../support/workflow.js';

async function prepare(code) {
  const [project, site] = await Promise.all([sampleProject(), exampleSite()]);
  return [site.localize(code), project];
}

async function expectSuccess(running) {
  const { code, stdout, stderr } = await running;
  expect(code, stdout + stderr).toBe(0);
}

test.each(codeBlocks('yaml'))('the steps at %s', async (_, code) => {
  const [text, project] = await prepare(code);
  await expect(playSteps(parse(text), project)).resolves.toBeDefined();
});

test.each(codeBlocks('sh'))('the commands at %s', async (_, code) => {
  const [text, project] = await prepare(code);
  await expectSuccess(run('bash', ['--norc', '-euo', 'pipefail', '-c', text], project));
});

test.each(codeBlocks('cmake'))('the script at %s', async (_, code) => {
  const [input, project] = await prepare(code);
  await expectSuccess(run('filestep', ['run', '-'], { ...project, input }));
});

test.each(codeBlocks('js'))('the program at %s', async (_, code) => {
  const [input, project] = await prepare(code);
  await expectSuccess(run(NODE_24, ['--input-type=module'], { ...project, input }));
});
