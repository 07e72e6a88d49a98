import type { Domain } from '../../engines/cmake/references.js';
import { lineFiller } from '../../engines/cmake/template.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { locate } from '../../system/paths/locate.js';
import type { configure } from './configure.command.js';
import { checkOneSource, loadTemplate, rewriteLines } from '../../engines/text/template-source.js';
import { modeOf, updateFile } from './update-file.js';

const MOST_NAMES_LOGGED = 10;

function environmentValue(name: string, { environment, platform }: Context): string | undefined {
  const isSame = (known: string): boolean => known.toUpperCase() === name.toUpperCase();
  const stored = platform === 'win32' ? (Object.keys(environment).find(isSame) ?? name) : name;
  return Object.hasOwn(environment, stored) ? environment[stored] : undefined;
}

export async function run(options: Options<typeof configure>, context: Context): Promise<Outputs<typeof configure>> {
  checkOneSource(options);
  if (/[<>]/.test(options.output)) {
    throw new FileStepError('INVALID_OPTION', `the output ${quote(options.output)} cannot hold "<" or ">"`, {
      hint: 'Generator expressions are evaluated by generate.',
    });
  }
  const { name, text, mode } = loadTemplate(options, context, 'decoded');
  const unset = new Set<string>();
  const variable = (key: string): string | undefined => options.variables.get(key) ?? context.variables.get(key);
  const lookUp = (key: string, domain: Domain): string => {
    const value = domain === 'ENV' ? environmentValue(key, context) : variable(key);
    if (value === undefined && unset.size < MOST_NAMES_LOGGED) unset.add(domain === 'ENV' ? `ENV{${key}}` : key);
    return value ?? '';
  };
  const { atOnly, escapeQuotes, newlineStyle } = options;
  const filled = rewriteLines(text, newlineStyle, lineFiller({ name, atOnly, escapeQuotes, variable, lookUp }));
  if (unset.size > 0 && context.dialect === 'plain')
    context.log.info(`Not set, so left empty: ${[...unset].join(', ')}`);
  const path = locate(options.output, context);
  return { path, changed: await updateFile(path, filled, modeOf(path) === undefined ? mode : undefined, context) };
}
