import { defineCommand } from '../../core/command.js';
import { pairs, path, text } from '../../core/options.js';

/** A script, described as a command so that every front end can take one. Its outputs are its variables. */
export const scriptCommand = defineCommand({
  name: 'run',
  summary: "Run file() calls written in CMake's own syntax.",
  options: {
    script: text({
      verbatim: true,
      help: "A script in CMake's own syntax. The variables that `file()`, `string()`, `list()` and the like set are outputs.",
    }),
    scriptFile: path({ stream: 'input', help: 'File that holds such a script. In the CLI, `-` is standard input.' }),
    variables: pairs({ help: 'Variables for the script, like `-D` of CMake.' }),
  },
  outputs: {},
  positionals: ['scriptFile'],
  script: [],
  example: { script: 'file(SHA256 README.md digest)' },
  load: () => import('./run.js'),
});
