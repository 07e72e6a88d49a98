// What `remove-recurse` refuses. Paths are compared by name, and by identity for what names cannot show: bind mounts,
// short names and substituted drives on Windows, and the firm links of macOS.
import { homedir } from 'node:os';
import path from 'node:path';
import type { Context } from '../core/context.js';
import { type Entry, entryAt, isSame, lineage, realPath, targetAt } from './entries.js';
import { isRoot, isWithin } from './paths/relative.js';

export interface ProtectedPlace {
  readonly title: string;
  /** Absolute. */
  readonly path: string;
}

function unlessFailing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Each place as it is written and as it really is. */
function protectedPlaces({ directory, environment }: Context, typedDirectory: string | undefined): ProtectedPlace[] {
  // The process's own home and directory count too: the context's may have been pointed elsewhere.
  const named = {
    'the working directory': [directory, typedDirectory],
    'the home directory': [environment.HOME, environment.USERPROFILE, unlessFailing(homedir)],
    'the workspace': [environment.GITHUB_WORKSPACE],
    'the directory that the step started in': [
      '.',
      isSame(
        unlessFailing(() => targetAt(environment.PWD ?? '')),
        unlessFailing(() => targetAt('.')),
      )
        ? environment.PWD
        : undefined,
    ],
  };
  return Object.entries(named).flatMap(([title, places]) =>
    places
      .flatMap((place) =>
        place ? [unlessFailing(() => path.resolve(place)), unlessFailing(() => realPath(place))] : [],
      )
      .flatMap((place) => (place === undefined ? [] : [{ title, path: place }])),
  );
}

/** Why this absolute path may not be removed, by its text alone, as in "it is the home directory". */
export function objectionByName(
  target: string,
  places: readonly ProtectedPlace[],
  platform: string,
): string | undefined {
  if (isRoot(target, platform)) return 'it is the root';
  const held = places.filter((place) => isWithin(place.path, target, platform));
  const same = held.find((place) => isWithin(target, place.path, platform));
  return same ? `it is ${same.title}` : held[0] && `it holds ${held[0].title}`;
}

/**
 * Makes the check for a directory or link, which is given by a path with no link among its parents.
 * `typedDirectory` is the working directory as it was given, which may be a link.
 */
export function removalGuard(
  context: Context,
  typedDirectory?: string,
): (target: string, entry: Entry) => string | undefined {
  const places = protectedPlaces(context, typedDirectory);
  const byIdentity = new Map(
    places.flatMap(({ title, path: place }) =>
      lineage(place).map((directory) => {
        const objection = directory === place ? `it is ${title}` : `it holds ${title}`;
        return [unlessFailing(() => entryAt(directory)?.identity), objection] as const;
      }),
    ),
  );
  return (target, { identity }) => objectionByName(target, places, context.platform) ?? byIdentity.get(identity);
}
