import { at, cmake, dir, fails, file, ok, symlink } from '../kit.mjs';

const stamped = (isoDate) => file('', { mtime: at(isoDate) });
const files = { winter: stamped('2021-01-03T02:04:05Z'), summer: stamped('2019-07-24T16:30:59.250Z') };

/** Formats a winter and a summer date, in local time and in UTC. */
const formats = (name, format) =>
  ok(
    name,
    cmake`
    file(TIMESTAMP winter winter_local ${format})
    file(TIMESTAMP winter winter_utc ${format} UTC)
    file(TIMESTAMP summer summer_local ${format})
    file(TIMESTAMP summer summer_utc ${format} UTC)`,
    { files, vars: 'winter_local winter_utc summer_local summer_utc' },
  );

export default [
  formats('default format', ''),
  formats('numeric fields', '"%Y %y %m %d %H %I %M %S"'),
  formats('day and month names', '"%a %A %b %B"'),
  formats('day and week numbers', '"%j %w %U %V"'),
  formats('epoch seconds and microseconds', '"%s.%f"'),
  formats('time zone', '"%z %Z"'),
  formats('percent signs and unknown specifiers', '"%% %%Y %F %T %e %p é %"'),
  ok(
    'directories, symlinks and missing files',
    cmake`
    file(TIMESTAMP folder of_folder UTC)
    file(TIMESTAMP link of_link UTC)
    set(of_absent stale)
    file(TIMESTAMP absent of_absent)`,
    {
      files: { ...files, folder: dir({ mtime: 86400 }), link: symlink('summer') },
      vars: 'of_folder of_link of_absent',
    },
  ),
  fails('unknown option', /recognize/, 'file(TIMESTAMP winter out %Y LOCAL)', { files }),
];
