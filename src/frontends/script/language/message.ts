import { FileStepError } from '../../../core/errors.js';
import { fromByteString } from '../../../engines/cmake/byte-string.js';
import { splitList } from '../../../engines/cmake/lists.js';
import { join } from '../../../engines/cmake/values/checks.js';
import { replaceText } from '../../../engines/cmake/values/text.js';
import type { Script } from '../interpreter.js';
import { type Builtin, usage } from './definition.js';

const MESSAGE_LEVELS = new Map<string, 'stop' | 'spoil' | 'warning' | 'info' | 'debug'>([
  ['FATAL_ERROR', 'stop'],
  ['SEND_ERROR', 'spoil'],
  ...['WARNING', 'AUTHOR_WARNING', 'DEPRECATION'].map((mode) => [mode, 'warning'] as const),
  ...['NOTICE', 'STATUS', 'CHECK_START', 'CHECK_PASS', 'CHECK_FAIL'].map((mode) => [mode, 'info'] as const),
  ...['VERBOSE', 'DEBUG', 'TRACE', 'CONFIGURE_LOG'].map((mode) => [mode, 'debug'] as const),
]);

/** The checks that have started and not ended, innermost last. */
const openChecks = new WeakMap<Script, string[]>();

/** The outcome of a check repeats what was checked. */
function withCheck(mode: string, text: string, script: Script): string {
  if (!['CHECK_START', 'CHECK_PASS', 'CHECK_FAIL'].includes(mode)) return text;
  const open = openChecks.get(script) ?? [];
  openChecks.set(script, open);
  if (mode !== 'CHECK_START') return join([...open.splice(-1), text], ' - ');
  open.push(text);
  return text;
}

function indented(text: string, { variables }: Script): string {
  const indent = join(splitList(variables.get('CMAKE_MESSAGE_INDENT') ?? ''), '');
  return indent + replaceText(text, '\n', `\n${indent}`);
}

export const message: Builtin = (args, script) => {
  const [mode] = args;
  if (mode === undefined) throw usage('message([<mode>] <text>...)');
  const level = MESSAGE_LEVELS.get(mode);
  const bytes = join(args.slice(level ? 1 : 0), '');
  const { log } = script.context;
  if (level === 'stop') throw new FileStepError('SCRIPT_FAILED', fromByteString(bytes));
  if (level === 'spoil') script.failLater(new FileStepError('SCRIPT_FAILED', fromByteString(bytes)));
  else if (level === 'warning') log.warning(fromByteString(bytes));
  else log[level ?? 'info'](fromByteString(indented(withCheck(mode, bytes, script), script)));
};
