// Windows starts only .exe and .com files by itself. A batch file, as `npm` is there, needs cmd.exe.
import path from 'node:path';
import type { Context } from '../core/context.js';
import { FileStepError } from '../core/errors.js';
import { quote } from '../core/format.js';
import { existsSync } from './calls.js';
import { variableValue } from './environment.js';

export interface ProgramStart {
  readonly file: string;
  readonly args: readonly string[];
  /** The arguments are quoted already. */
  readonly isVerbatim: boolean;
}

type Surroundings = Pick<Context, 'directory' | 'environment' | 'platform'>;

const EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];

function findProgram(name: string, surroundings: Surroundings): string | undefined {
  const onPath = /[\\/:]/.test(name) ? [] : (variableValue('PATH', surroundings)?.split(';') ?? []);
  const endings = EXTENSIONS.includes(path.extname(name).toLowerCase()) ? [''] : EXTENSIONS;
  return ['', ...onPath]
    .flatMap((entry) =>
      endings.map((ending) => path.resolve(surroundings.directory, entry.replaceAll('"', ''), name + ending)),
    )
    .find((file) => existsSync(file));
}

/** Inside quotes cmd.exe leaves all alone but these, and it has no way to escape them that a batch file does not undo. */
function quotedForCmd(word: string, name: string): string {
  if (/["%\r\n]/.test(word)) {
    const problem = 'cmd.exe would read the quote, percent sign or line break in an argument';
    const hint = 'Pass that value in an environment variable, or name the .exe file itself.';
    throw new FileStepError('UNSUPPORTED', `cannot run the batch file ${quote(name)}: ${problem}`, { hint });
  }
  return /^[\w./\\:@+-]+$/.test(word) ? word : `"${word.replace(/\\+$/, '$&$&')}"`;
}

export function programStart(name: string, args: readonly string[], surroundings: Surroundings): ProgramStart {
  const file = surroundings.platform === 'win32' ? findProgram(name, surroundings) : undefined;
  if (file === undefined || !/\.(?:bat|cmd)$/i.test(file)) return { file: name, args, isVerbatim: false };
  const line = [file, ...args].map((word) => quotedForCmd(word, name)).join(' ');
  return {
    file: variableValue('ComSpec', surroundings) ?? 'cmd.exe',
    args: ['/d', '/v:off', '/s', '/c', `"${line}"`],
    isVerbatim: true,
  };
}
