// The workflows in .github and the steps in the manual, as pairs of a name and a workflow's text.
import fs from 'node:fs';
import path from 'node:path';
import { parse, stringify } from 'yaml';
import { codeBlocks, readProjectFile } from './manual.js';
import { ROOT } from './programs.js';

export const OWN = fs
  .readdirSync(path.join(ROOT, '.github/workflows'))
  .map((name) => [name, readProjectFile(`.github/workflows/${name}`)]);
export const asWorkflow = (steps) =>
  stringify({ on: 'push', jobs: { example: { 'runs-on': 'ubuntu-latest', steps: parse(steps) } } }, { lineWidth: 0 });
export const WORKFLOWS = [...OWN, ...codeBlocks('yaml').map(([place, steps]) => [place, asWorkflow(steps)])];

export const stepsOf = (text) => Object.values(parse(text).jobs).flatMap((job) => job.steps);
