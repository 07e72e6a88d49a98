// What people type into a path out of a shell's habits: `-` for a stream, variables and wildcards.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Operation } from '../../core/operation.js';
import type { OptionSettings } from '../../core/option-type.js';
import { isPath, type Path, type PathResolver } from '../../core/path.js';
import { existsSync } from '../../system/calls.js';

const VARIABLE = /\$(?:env:|ENV)?\{?([a-z_]\w*)\}?|%([a-z_]\w+)%/gi;

/** A `$` is also a letter of names such as `Outer$Inner.class`. */
function variableIn({ name, place }: Path, { environment }: Context): string | undefined {
  if (name.includes('://')) return undefined;
  const found = [...name.matchAll(VARIABLE)].find(([written, dollar, percent]) => {
    const variable = dollar ?? percent ?? '';
    const looksSo = written.endsWith('}') || /^[A-Z][A-Z\d_]{2,}$/.test(variable);
    return environment[variable] !== undefined || (looksSo && !existsSync(place));
  });
  return found?.[0];
}

function standardStream(label: string, { stream }: OptionSettings<unknown>, { print }: Context): Path {
  if (stream && print) return { name: '-', expanded: '-', place: '', isStandardStream: true };
  const reason = stream ? 'which is a standard stream only in the CLI' : 'but it cannot be a standard stream';
  throw new FileStepError('INVALID_OPTION', `${label} is "-", ${reason}`, {
    hint: 'For a file of that name, write "./-".',
  });
}

/** Git Bash writes `D:\a` as `/d/a`, which Windows takes for the folder `d` of the current drive. */
function driveIn({ name }: Path, { platform, resolvePath }: Context): string | undefined {
  const [start, letter] = (platform === 'win32' && /^\/([a-z])\//i.exec(name)) || [];
  return start && !existsSync(resolvePath(start).place) && existsSync(`${letter}:\\`) ? letter : undefined;
}

function warningOf(given: Path, context: Context): string | undefined {
  const variable = /[$%]/.test(given.name) && variableIn(given, context);
  if (variable) {
    const wayOut = 'Write ~ for the home directory, or in a workflow ${{ env.NAME }}.';
    return `holds ${quote(variable)}, which is taken as a name: no shell reads inputs. ${wayOut}`;
  }
  const drive = driveIn(given, context);
  return drive && `starts with "/${drive}/", which to Windows is a folder. For the drive, write ${drive}:/.`;
}

/** Resolves the paths of one option. */
export function typedPaths(
  label: string,
  option: OptionSettings<unknown>,
  resolvePath: PathResolver,
  context: Context,
): PathResolver {
  let hasWarned = false;
  return (name) => {
    if (name === '-') return standardStream(label, option, context);
    const resolved = resolvePath(name);
    const warning = hasWarned ? undefined : warningOf(resolved, context);
    if (warning) context.log.warning(`${label} ${warning}`);
    hasWarned ||= warning !== undefined;
    return resolved;
  };
}

/** For a name with a wildcard that no file has. An option that is called `patterns` may have those. */
export function adviceOnWildcards({ command, values, spell }: Operation): string | undefined {
  for (const name of Object.keys(command.options).filter((key) => key !== 'patterns' && command.options[key]?.isPath)) {
    const meant = [values[name]]
      .flat()
      .filter(isPath)
      .find((given) => /[*?]/.test(given.name.replace(/^\\\\\?\\|^\w+:\/\/.*/s, '')) && !existsSync(given.place));
    if (!meant) continue;
    const takers =
      'patterns' in command.options && name === 'paths'
        ? `Give a pattern as ${spell('patterns')}.`
        : 'glob and glob-recurse take patterns, and their paths can be passed on.';
    return `${spell(name)} takes exact names, so ${quote(meant.name)} is not expanded. ${takers}`;
  }
  return undefined;
}
