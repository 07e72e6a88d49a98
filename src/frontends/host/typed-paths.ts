// What people type into a path out of a shell's habits: `-` for a stream, and variables.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { OptionSettings } from '../../core/option-type.js';
import type { Path, PathResolver } from '../../core/path.js';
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
    const variable = hasWarned || !/[$%]/.test(name) ? undefined : variableIn(resolved, context);
    if (variable === undefined) return resolved;
    hasWarned = true;
    context.log.warning(
      `${label} holds ${quote(variable)}, which is taken as a name: no shell reads inputs. ` +
        'Write ~ for the home directory, or in a workflow ${{ env.NAME }}.',
    );
    return resolved;
  };
}
