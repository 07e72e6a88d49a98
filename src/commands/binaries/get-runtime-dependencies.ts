import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import type { Path } from '../../core/path.js';
import { findDependencies } from '../../engines/binary/dependencies.js';
import type { Filter, Request } from '../../engines/binary/search.js';
import { compileRegex } from '../../engines/cmake/regex.js';
import { locate } from '../../system/paths/locate.js';
import type { getRuntimeDependencies } from './get-runtime-dependencies.command.js';
import { describeConflicts, describeUnresolved } from './problems.js';

type Command = typeof getRuntimeDependencies;

function anyOf(sources: readonly string[]): Filter['matches'] {
  const regexes = sources.map(compileRegex);
  return (text) => regexes.some((regex) => regex.test(text));
}

function requestFor(options: Options<Command>, context: Context): Request {
  // As in CMake, a script that gives relative paths gets relative paths.
  const spell = ({ name, place }: Path): string => {
    const path = options.keepsRelative ? name : place.replace(/(?<=[^:])[\\/]$/, '');
    return context.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  };
  return {
    platform: options.platform,
    executables: options.executables.map(spell),
    libraries: [...options.libraries, ...options.modules].map(spell),
    directories: options.directories.map(spell),
    bundleExecutable: options.bundleExecutable?.name ? spell(options.bundleExecutable) : undefined,
    preInclude: anyOf(options.preIncludeRegexes),
    preExclude: anyOf(options.preExcludeRegexes),
    postInclude: { matches: anyOf(options.postIncludeRegexes), files: options.postIncludeFiles.map(spell) },
    postExclude: { matches: anyOf(options.postExcludeRegexes), files: options.postExcludeFiles.map(spell) },
    alwaysExclude: { matches: () => false, files: options.postExcludeFilesStrict.map(spell) },
    locate: (path) => locate(path, context),
  };
}

export async function run(options: Options<Command>, context: Context): Promise<Outputs<Command>> {
  const request = requestFor(options, context);
  if (options.needsFiles && request.executables.length + request.libraries.length === 0) {
    throw new FileStepError('MISSING_OPTION', 'there is no file to read', {
      hint: 'Give "executables", "libraries" or "modules".',
    });
  }
  const found = await findDependencies(request, context);
  if (!options.advises) return found;
  if (found.unresolved.length > 0) context.log.warning(describeUnresolved(found.unresolved));
  if (Object.keys(found.conflicts).length > 0) context.log.warning(describeConflicts(found.conflicts));
  return found;
}
