import { defineCommand } from '../../core/command.js';
import { BadValue } from '../../core/option-type.js';
import { choice, flag, optionKind, path, seconds, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';

const anySeconds = seconds({ help: '' });

/** CMake takes whole seconds only. */
const timeLimit = optionKind({
  shape: 'single',
  form: anySeconds.form,
  parse(input, dialect, resolvePath) {
    if (dialect === 'plain') return anySeconds.parse(input, dialect, resolvePath);
    if (!/^\s*\+?\d+$/.test(String(input))) throw new BadValue({ hint: 'In a script, the number has to be whole.' });
    return Number(input);
  },
});

export const lock = defineCommand({
  name: 'lock',
  summary: 'Lock a file, so that jobs on one machine take turns.',
  details: `The kernel owns the lock, so it is free as soon as its holder ends, however that happens. The file's content
is not touched, and the file is never removed. Locking a file that the job or process already holds is an error.

On the command line, \`filestep lock PATH -- PROGRAM...\` holds the lock while the program runs, and returns its exit code.

Linux needs \`perl\` or \`python3\`, and the lock then excludes CMake's \`file(LOCK)\` too. With only \`flock\`, as on Alpine,
it excludes other filestep processes and warns. macOS and Windows need nothing.`,
  options: {
    path: path({ required: true, help: 'File to lock. It is created if it is missing, and so are its parents.' }),
    directory: flag({ help: '`path` is a directory: lock the file `cmake.lock` in it.' }),
    release: flag({ help: 'Release the lock. It is no error if this job or process does not hold it.' }),
    guard: choice(['JOB', 'PROCESS', 'FILE', 'FUNCTION'], {
      help: 'How long the lock lasts. `job`, the default of `command: lock`, is until it is released or the job ends. `process`, the default elsewhere, ends with the step, script or program. `file` and `function` end with that file or function of a script, and elsewhere with the step or library call.',
    }),
    timeout: timeLimit({ help: 'Seconds to wait for the lock. 0 tries once. If not set, there is no limit.' }),
    lockId: text({ help: 'With `release`: release only the lock that gave this `lock-id`, and not one taken since.' }),
  },
  rules: { backslashSeparates: false, givesCMakeResults: false, endsWithSession: false, isOutsideFunction: false },
  outputs: {
    path: output.text('Absolute path of the lock file.'),
    lockId: output.optional(output.text('With the guard `job`: tells this lock from later ones on the same file.')),
  },
  positionals: ['path'],
  wrapsProgram: true,
  script: [
    {
      signature: ['path'],
      keywords: ['directory', 'release', 'guard', 'timeout'],
      variables: { RESULT_VARIABLE: 'result' },
      catches: 'RESULT_VARIABLE',
      defaults: { guard: 'PROCESS' },
      rules: { backslashSeparates: true, givesCMakeResults: true, endsWithSession: true },
      hook: () => import('./lock.script.js'),
    },
  ],
  example: { path: 'locks/deploy.lock', timeout: 600 },
  load: () => import('./lock.js'),
});
