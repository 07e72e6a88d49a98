import type { Options, Outputs } from '../../core/command.js';
import type { Context, Log } from '../../core/context.js';
import { toFileStepError } from '../../core/system-errors.js';
import { formatTime } from '../../engines/cmake/time-format.js';
import { statSync } from '../../system/calls.js';
import type { timestamp } from './timestamp.command.js';

function modificationTime({ path: { name, place }, advises }: Options<typeof timestamp>, log: Log): bigint | undefined {
  try {
    return name === '' ? undefined : statSync(place, { bigint: true }).mtimeNs;
  } catch (error) {
    const { message } = toFileStepError(error, `get the time of "${name}"`);
    if (advises) log.warning(`The timestamp is empty: ${message}`);
    return undefined;
  }
}

export function run(options: Options<typeof timestamp>, context: Context): Outputs<typeof timestamp> {
  const nanoseconds = modificationTime(options, context.log);
  const host = { ...context, knowsAllZones: options.knowsAllZones };
  return { timestamp: nanoseconds === undefined ? '' : formatTime(nanoseconds, options, host) };
}
