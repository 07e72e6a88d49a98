import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, formatSize } from '../../core/format.js';
import { listArchive } from '../../engines/archive/extract.js';
import { install, putOnPath } from '../../engines/tools/install-tool.js';
import type { archiveExtract } from './archive-extract.command.js';

export async function run(
  options: Options<typeof archiveExtract>,
  context: Context,
): Promise<Outputs<typeof archiveExtract>> {
  const { name, place: input } = options.input;
  const destination = options.destination?.place ?? context.directory;
  const settings = { ...options, input, destination, name };
  if (options.listOnly) {
    const unused = (['bin', 'addToPath'] as const).find((option) => options[option].length > 0);
    if (unused) {
      const message = `${context.spell(unused)} and ${context.spell('listOnly')} are set together`;
      throw new FileStepError('CONFLICTING_OPTIONS', message, { hint: 'Keep one.' });
    }
    const names = await listArchive(settings, context);
    context.log.group(`${countOf(names.length, 'entry', 'entries')} in ${name}`, names);
    return { paths: names, count: names.length, destination, programs: undefined };
  }
  const { paths, size, programs, ...extracted } = await install(settings, context);
  putOnPath(extracted.directories, context);
  const entries = countOf(paths.length, 'entry', 'entries');
  context.log.info(`Extracted ${entries} (${formatSize(size)}) from ${name} to ${extracted.destination}`);
  context.report({ subject: extracted.destination, size, source: `${entries} of ${name}` });
  return {
    paths,
    count: paths.length,
    destination: extracted.destination,
    programs: programs.length > 0 ? programs : undefined,
  };
}
