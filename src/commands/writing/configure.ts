import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Domain } from '../../engines/cmake/references.js';
import { lineFiller } from '../../engines/cmake/template.js';
import { loadTemplate, rewriteLines } from '../../engines/text/template-source.js';
import { bytesFromText } from '../../system/bytes.js';
import { targetAt } from '../../system/entries.js';
import { variableValue } from '../../system/environment.js';
import { updateFile } from '../../system/write-file.js';
import type { configure } from './configure.command.js';
import { checkOneSource } from './template-options.js';

const MOST_NAMES_LOGGED = 10;

export async function run(options: Options<typeof configure>, context: Context): Promise<Outputs<typeof configure>> {
  checkOneSource(options);
  if (/[<>]/.test(options.output.name)) {
    throw new FileStepError('INVALID_OPTION', `the output ${quote(options.output.name)} cannot hold "<" or ">"`, {
      hint: 'Generator expressions are evaluated by generate.',
    });
  }
  const { name, text, mode } = await loadTemplate(options, context, 'decoded');
  const unset = new Set<string>();
  const variable = (key: string): string | undefined => options.variables.get(key) ?? context.variables.get(key);
  const lookUp = (key: string, domain: Domain): string => {
    const value = domain === 'ENV' ? variableValue(key, context) : variable(key);
    if (value === undefined && unset.size < MOST_NAMES_LOGGED) unset.add(domain === 'ENV' ? `ENV{${key}}` : key);
    return value ?? '';
  };
  const { atOnly, escapeQuotes, newlineStyle } = options;
  const filled = rewriteLines(text, newlineStyle, lineFiller({ name, atOnly, escapeQuotes, variable, lookUp }));
  if (unset.size > 0 && options.advises) context.log.info(`Not set, so left empty: ${[...unset].join(', ')}`);
  const path = options.output.place;
  return {
    path,
    changed: await updateFile(path, bytesFromText(filled), { ...context, mode: targetAt(path) ? undefined : mode }),
  };
}
