import { defineCommand } from '../../core/command.js';
import { flag, pairs, path } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { NEWLINE_STYLE, TEMPLATE_OPTIONS } from './template-options.js';

export const configure = defineCommand({
  name: 'configure',
  summary: 'Write a file from a template, filling in variables.',
  details: [
    '`@NAME@` and `${NAME}` stand for a variable and `$ENV{NAME}` for one of the environment. One that is not set is ' +
      'empty. Values are not expanded again, and backslashes are plain text.',
    'A line with `#cmakedefine NAME ...` becomes `#define NAME ...`, or `/* #undef NAME */` if the variable is false: ' +
      'unset, empty, `0`, `OFF`, `NO`, `N`, `FALSE`, `IGNORE`, `NOTFOUND` or `*-NOTFOUND`. `#cmakedefine01 NAME` ' +
      'becomes `#define NAME 1` or `#define NAME 0`.',
    'The file appears whole or not at all, and keeps its time if its content is unchanged. An existing file keeps its ' +
      'mode, and a new one gets that of `input`.',
  ].join('\n\n'),
  options: {
    output: path({ required: true, help: 'File to write. Missing parents are created.' }),
    ...TEMPLATE_OPTIONS,
    variables: pairs({ help: "Values as `NAME=VALUE` or a JSON object. In a script they add to the script's own." }),
    atOnly: flag({ keyword: '@ONLY', help: 'Replace only `@NAME@`, which suits shell scripts.' }),
    escapeQuotes: flag({ help: 'Put a backslash before each `"` in a value.' }),
    newlineStyle: NEWLINE_STYLE,
  },
  // CMake resolves `x/..` in the output by the text, and so does not make `x`.
  rules: { collapsesOutput: false },
  outputs: {
    path: output.text('Absolute path of the file.'),
    changed: output.boolean('Whether the file was created or its content changed.'),
  },
  positionals: ['output', 'content'],
  script: [{ signature: [], rules: { collapsesOutput: true } }],
  example: { input: 'src/version.h.in', output: 'out/version.h', variables: ['VERSION=1.2.0'] },
  load: () => import('./configure.js'),
});
