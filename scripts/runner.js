// Starts the Action's bundle as a GitHub runner does. It needs no package, so that the demo runs in a bare clone.
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');
const FILES = {
  GITHUB_OUTPUT: 'output',
  GITHUB_STATE: 'state',
  GITHUB_ENV: 'env',
  GITHUB_PATH: 'path',
  GITHUB_STEP_SUMMARY: 'summary',
};
const METADATA = fs.readFileSync(path.join(ROOT, 'action.yml'), 'utf8');

/** The file that action.yml names as its `main` or `post`. */
export function entryPoint(stage) {
  return path.join(ROOT, new RegExp(`^runs:[^]*^  ${stage}: (.+)$`, 'm').exec(METADATA)[1]);
}

/** The environment of a step whose files are in `directory`. As on a runner, an input that is left out has its default, or is empty. */
export function stepEnvironment(inputs, directory) {
  const section = METADATA.slice(METADATA.indexOf('\ninputs:'), METADATA.indexOf('\noutputs:'));
  const declared = [...section.matchAll(/^ {2}([\w-]+):\n((?: {4}.*\n?)*)/gm)];
  const defaults = declared.map(([, name, fields]) => [name, /^ {4}default: (.*)$/m.exec(fields)?.[1] ?? '']);
  const values = { ...Object.fromEntries(defaults), ...inputs };
  const environment = { GITHUB_ACTIONS: 'true' };
  for (const [name, value] of Object.entries(values)) {
    environment[`INPUT_${name.toUpperCase()}`] = Array.isArray(value) ? value.join('\n') : String(value);
  }
  for (const [name, file] of Object.entries(FILES)) {
    environment[name] = path.join(directory, file);
    fs.writeFileSync(environment[name], '');
  }
  return environment;
}

/** What a step has left in its files. */
export function stepResults(directory) {
  const read = (name) => fs.readFileSync(path.join(directory, name), 'utf8');
  const values = (name) =>
    Object.fromEntries(
      [...read(name).matchAll(/^(.+?)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)].map((found) => [found[1], found[3]]),
    );
  return {
    outputs: values('output'),
    state: values('state'),
    exported: values('env'),
    path: read('path').split(/\r?\n/).filter(Boolean),
    summary: read('summary'),
  };
}
