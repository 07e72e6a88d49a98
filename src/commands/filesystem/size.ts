import { statSync } from 'node:fs';
import { systemPath } from '../../system/bytes.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { attempt } from '../../core/system-errors.js';
import { locate } from '../../system/paths/locate.js';
import type { size } from './size.command.js';

export function run({ path }: Options<typeof size>, context: Context): Outputs<typeof size> {
  const stats = attempt(`measure "${path}"`, () => statSync(systemPath(locate(path, context))));
  if (stats.isDirectory()) {
    throw new FileStepError('IS_DIRECTORY', `cannot measure "${path}": it is a directory`, { hint: 'Name a file.' });
  }
  return { size: stats.size };
}
