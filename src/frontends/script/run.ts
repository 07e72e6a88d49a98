import path from 'node:path';
import type { Options } from '../../core/command.js';
import type { Context, Log } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatSize, MIB } from '../../core/format.js';
import type { OutputValues } from '../../core/outputs.js';
import { toFileStepError } from '../../core/system-errors.js';
import { hasRawBytes } from '../../system/bytes.js';
import { readableOf, readTextFile } from '../../system/read-file.js';
import type { scriptCommand } from './command.js';
import { interpret } from './interpreter.js';
import { parseScript } from './parser.js';
import { Scope } from './scope.js';

const SCRIPT_LIMIT = 4 * MIB;

async function loadScript(
  { script, scriptFile }: Options<typeof scriptCommand>,
  context: Context,
): Promise<{ source: string; file?: string }> {
  if (script !== undefined && scriptFile !== undefined) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'both a script and a script file are given');
  }
  if (scriptFile !== undefined) {
    // CMake takes a script's bytes as they are, so a comment in a legacy code page does no harm.
    const settings = { name: `the script "${scriptFile.name}"`, limit: SCRIPT_LIMIT, keepRawBytes: true };
    const source = await readTextFile(readableOf(scriptFile), settings, context.signal);
    return { source, file: scriptFile.isStandardStream ? undefined : path.resolve(scriptFile.place) };
  }
  if (script === undefined) throw new FileStepError('MISSING_OPTION', 'a script or a script file is required');
  if (Buffer.byteLength(script) <= SCRIPT_LIMIT) return { source: script };
  throw new FileStepError('LIMIT_EXCEEDED', `the script is larger than the limit of ${formatSize(SCRIPT_LIMIT)}`);
}

function warnOfRawBytes(source: string, file: string | undefined, log: Log): void {
  if (!hasRawBytes(source)) return;
  const location = { file, line: source.split('\n').findIndex(hasRawBytes) + 1, column: 1 };
  log.warning('This line is not UTF-8, and its bytes are used as they are. Save the script as UTF-8.', location);
}

export async function run(options: Options<typeof scriptCommand>, context: Context): Promise<OutputValues> {
  const { source, file } = await loadScript(options, context);
  warnOfRawBytes(source, file, context.log);
  const invocations = parseScript(source, file);
  const scope = new Scope(context, options.variables, file);
  try {
    await interpret(invocations, scope, context);
    return Object.fromEntries(scope.outputs);
  } catch (error) {
    // `result` has to tell of this failure, even if an earlier call has set a variable of that name.
    scope.outputs.delete('result');
    throw toFileStepError(error).with({ outputs: Object.fromEntries(scope.outputs) });
  }
}
