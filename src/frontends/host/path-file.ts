import { EOL } from 'node:os';
import type { Environment, Log } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { attempt } from '../../core/system-errors.js';
import { writeFileSync } from '../../system/calls.js';

/** The runner reads one directory a line, so a line break would add a second one. */
export function checkPathEntry(directory: string): string {
  if (!/[\r\n]/.test(directory)) return directory;
  throw new FileStepError('INVALID_OPTION', `cannot put ${quote(directory)} on the PATH: it holds a line break`);
}

/** Outside the Action. A process cannot change the PATH of its parent, but a GitHub runner reads this file. */
export function addToPathFile(directory: string, { GITHUB_PATH }: Environment, log: Log): void {
  if (GITHUB_PATH) attempt('add to the PATH', () => writeFileSync(GITHUB_PATH, directory + EOL, { flag: 'a' }));
  else log.info(`Add this directory to your PATH: ${directory}`);
}
