import { FAMILIES } from '../../commands/registry.generated.js';
import { allOptions, type Command, type OptionTable, RESULT } from '../../core/command.js';
import { describeOption } from '../../core/describe.js';
import { kebabCase, keywordCase } from '../../core/names.js';
import { scriptCommand } from '../script/command.js';
import { isSwitch } from './arguments.js';
import { CLI_OPTIONS } from './cli-options.js';

const WIDTH = 100;
const NAME_WIDTH = 30;

type Row = readonly [name: string, text: string];

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S(?:.{0,${width - 1}}(?=\\s|$)|\\S*)`, 'g')) ?? [];
}

function section(title: string, rows: readonly Row[]): string {
  const indent = `\n${' '.repeat(NAME_WIDTH)}`;
  const lines = rows.map(([name, text]) => {
    const head = `  ${name}  `;
    return (
      (head.length > NAME_WIDTH ? head.trimEnd() + indent : head.padEnd(NAME_WIDTH)) +
      wrap(text, WIDTH - NAME_WIDTH).join(indent)
    );
  });
  return [`${title}:`, ...lines].join('\n');
}

function optionRows(options: OptionTable): Row[] {
  return Object.entries(options).map(([name, option]) => {
    const value = isSwitch(option) ? '' : option.shape === 'list' ? ' VALUE...' : ' VALUE';
    return [`--${option.shape === 'boolean' ? '[no-]' : ''}${kebabCase(name)}${value}`, describeOption(option)];
  });
}

export function usageLine({ name, options, positionals, wrapsProgram }: Command): string {
  const words = positionals.map((positional, index) => {
    const option = options[positional];
    const word = keywordCase(positional) + (option?.shape === 'list' && index === positionals.length - 1 ? '...' : '');
    return option?.required ? word : `[${word}]`;
  });
  return ['filestep', name, '[--option VALUE]...', ...words, ...(wrapsProgram ? ['[-- PROGRAM...]'] : [])].join(' ');
}

export function commandHelp(command: Command): string {
  const outputs = Object.entries({ ...command.outputs, result: RESULT }).map(([name, { help }]): Row => [
    kebabCase(name),
    help,
  ]);
  return [
    `Usage: ${usageLine(command)}`,
    command.summary,
    ...(command.details ? [command.details] : []),
    section(
      'Options (repeat one marked "..." for several values)',
      optionRows({ ...allOptions(command), ...CLI_OPTIONS }),
    ),
    section('Outputs (--json prints all)', outputs),
  ].join('\n\n');
}

export function generalHelp(): string {
  const row = ({ name, summary }: Command): Row => [name, summary];
  return [
    "CMake's file() command as a step for any CI, with no CMake installed.",
    [
      'Usage: filestep COMMAND [--option VALUE]... [POSITIONAL]...',
      '       filestep run [-D NAME=VALUE]... SCRIPT',
      '       filestep COMMAND --help',
      '       filestep --version',
    ].join('\n'),
    ...Object.entries(FAMILIES).map(([family, commands]) => section(family, commands.map(row))),
    section('scripts', [row(scriptCommand)]),
    'Results go to stdout, logs to stderr. The exit code is 0, 1 for a failed operation, or 2 for wrong usage.',
  ].join('\n\n');
}
