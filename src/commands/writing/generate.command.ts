import { defineCommand } from '../../core/command.js';
import { BadValue } from '../../core/option-type.js';
import { flag, list, optionKind, parsePairs, path, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { parseJsonAsWritten } from '../../system/list-text.js';
import { permissions } from '../options/permissions.js';
import { NEWLINE_STYLE, TEMPLATE_OPTIONS } from './template-options.js';

type TargetsInput =
  string | Readonly<Record<string, Readonly<Record<string, string | number | boolean | readonly string[]>>>>;

function asObject(value: unknown): object {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new BadValue();
}

const targetTable = optionKind<ReadonlyMap<string, ReadonlyMap<string, string>>, TargetsInput>({
  shape: 'single',
  form: 'a JSON object of targets, each an object of properties',
  parse(input) {
    const entries = Object.entries(asObject(typeof input === 'string' ? parseJsonAsWritten(input) : input));
    return new Map(entries.map(([name, properties]) => [name, parsePairs(asObject(properties))]));
  },
});

export const generate = defineCommand({
  name: 'generate',
  summary: 'Write a file for each configuration from a template with generator expressions.',
  details: [
    '[Generator expressions](../generator-expressions.md) such as `$<CONFIG>` are evaluated in the template, in ' +
      '`output` and in `condition`. Configurations may share a file only if they give it the same content. Nothing is ' +
      'written unless all of them can be evaluated, and a file whose content is unchanged keeps its time.',
    'A file made from `input` ends in a newline and gets the mode of `input`.',
    'In a script the call is carried out when the script has ended without an error, and no two calls may name the ' +
      'same file. Without `CONFIGURATIONS` it uses `CMAKE_CONFIGURATION_TYPES`, or else `CMAKE_BUILD_TYPE`.',
  ].join('\n\n'),
  options: {
    output: path({ required: true, help: 'File to write. Missing parents are created.' }),
    ...TEMPLATE_OPTIONS,
    condition: text({ help: 'An expression that gives 1 for the configurations to write, and 0 for the others.' }),
    configurations: list({ help: 'Names such as `Debug` and `Release`; one with an empty name if not set.' }),
    targets: targetTable({ help: 'Properties for `$<TARGET_PROPERTY>`, such as `{"app": {"VERSION": "1.2"}}`.' }),
    target: text({ help: 'The one of `targets` that `$<TARGET_PROPERTY:property>` refers to.' }),
    noSourcePermissions: flag({ help: 'Give the file the mode 644.' }),
    useSourcePermissions: flag({ help: 'Give the file the mode of `input`, which is the default.' }),
    filePermissions: permissions({ help: 'Give the file this mode.' }),
    newlineStyle: NEWLINE_STYLE,
  },
  rules: { decodes: true, claimsFiles: false, updatesMode: true, knowsAllZones: true },
  outputs: {
    paths: output.incidental(output.list('Absolute paths of the files, in the order of the configurations.')),
    changed: output.boolean('Whether any file was created or its content changed.'),
  },
  positionals: ['output', 'content'],
  script: [
    {
      signature: [],
      rules: { decodes: false, claimsFiles: true, updatesMode: false, knowsAllZones: false },
      hook: () => import('./generate.script.js'),
    },
  ],
  example: {
    output: 'out/$<LOWER_CASE:$<CONFIG>>.flags',
    content: '$<IF:$<CONFIG:Debug>,-O0 -g,-O2>',
    configurations: ['Debug', 'Release'],
  },
  load: () => import('./generate.js'),
});
