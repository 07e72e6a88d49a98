import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import type { Path } from '../../core/path.js';
import type { Domain } from '../../engines/cmake/references.js';
import { lineFiller } from '../../engines/cmake/template.js';
import { loadTemplate, rewriteLines, type Template } from '../../engines/text/template-source.js';
import { bytesFromText } from '../../system/bytes.js';
import { targetAt } from '../../system/entries.js';
import { variableValue } from '../../system/environment.js';
import { updateFile } from '../../system/write-file.js';
import type { configure } from './configure.command.js';
import { checkOneSource } from './template-options.js';

const MOST_NAMES_LOGGED = 10;

type Settings = Options<typeof configure>;
type Filling = Pick<Settings, 'atOnly' | 'escapeQuotes' | 'newlineStyle'> &
  Partial<Pick<Settings, 'variables' | 'advises'>>;

function fill({ name, text }: Template, settings: Filling, context: Context): string {
  const { atOnly, escapeQuotes, newlineStyle, variables, advises } = settings;
  const unset = new Set<string>();
  const variable = (key: string): string | undefined => variables?.get(key) ?? context.variables.get(key);
  const lookUp = (key: string, domain: Domain): string => {
    const value = domain === 'ENV' ? variableValue(key, context) : variable(key);
    if (value === undefined && unset.size < MOST_NAMES_LOGGED) unset.add(domain === 'ENV' ? `ENV{${key}}` : key);
    return value ?? '';
  };
  const filled = rewriteLines(text, newlineStyle, lineFiller({ name, atOnly, escapeQuotes, variable, lookUp }));
  if (unset.size > 0 && advises) context.log.info(`Not set, so left empty: ${[...unset].join(', ')}`);
  return filled;
}

/** For `configure_file()`, which keeps a byte order mark and always sets the mode. */
export async function configureFile(
  settings: Filling & { readonly input: Path; readonly output: Path; readonly mode: number },
  context: Context,
): Promise<boolean> {
  const template = await loadTemplate({ ...settings, content: undefined }, context, 'decoded');
  const bytes = bytesFromText(template.mark + fill(template, settings, context));
  return updateFile(path.resolve(settings.output.place), bytes, { ...context, mode: settings.mode });
}

export async function run(options: Settings, context: Context): Promise<Outputs<typeof configure>> {
  checkOneSource(options);
  const { name, place } = options.output;
  if (/[<>]/.test(name)) {
    throw new FileStepError('INVALID_OPTION', `the output ${quote(name)} cannot hold "<" or ">"`, {
      hint: 'Generator expressions are evaluated by generate.',
    });
  }
  const template = await loadTemplate(options, context, 'decoded');
  const bytes = bytesFromText(fill(template, options, context));
  const file = options.collapsesOutput && !/[\\/]$/.test(place) ? path.resolve(place) : place;
  return {
    path: file,
    changed: await updateFile(file, bytes, { ...context, mode: targetAt(file) ? undefined : template.mode }),
  };
}
