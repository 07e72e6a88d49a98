import { statSync } from 'node:fs';
import { formatTime } from '../../engines/cmake/time-format.js';
import { systemPath } from '../../system/bytes.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { toFileStepError } from '../../core/system-errors.js';
import { locate } from '../../system/paths/locate.js';
import type { timestamp } from './timestamp.command.js';

function modificationTime(path: string, context: Context): bigint | undefined {
  try {
    return path === '' ? undefined : statSync(systemPath(locate(path, context)), { bigint: true }).mtimeNs;
  } catch (error) {
    const { message } = toFileStepError(error, `get the time of "${path}"`);
    if (context.dialect === 'plain') context.log.warning(`The timestamp is empty: ${message}`);
    return undefined;
  }
}

export function run({ path, format, utc }: Options<typeof timestamp>, context: Context): Outputs<typeof timestamp> {
  const nanoseconds = modificationTime(path, context);
  return { timestamp: nanoseconds === undefined ? '' : formatTime(nanoseconds, { format, utc }, context) };
}
