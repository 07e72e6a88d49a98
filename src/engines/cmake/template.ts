// Fills in a template as CMake's configure_file() does.
import { FileStepError } from '../../core/errors.js';
import { formatSize, MIB } from '../../core/format.js';
import { type Domain, expandReferences } from './references.js';
import { isFalse } from './truth.js';

export interface TemplateSettings {
  /** How errors refer to the template. */
  readonly name: string;
  readonly atOnly: boolean;
  readonly escapeQuotes: boolean;
  readonly variable: (name: string) => string | undefined;
  readonly lookUp: (name: string, domain: Domain) => string;
}

const MOST_INSERTED = 256 * MIB;
const DEFINE = /(#[ \t]*)cmakedefine[ \t]+(\w*)/;
const DEFINE_01 = /(#[ \t]*)cmakedefine01[ \t]+(\w*)/;

function resolveDefine(line: string, { variable }: TemplateSettings): string {
  const plain = DEFINE.exec(line);
  const [, hash, name] = plain ?? DEFINE_01.exec(line) ?? [];
  if (hash === undefined || name === undefined) return line;
  const isSet = !isFalse(variable(name) ?? '');
  if (!plain) return `${line.replaceAll(`${hash}cmakedefine01`, `${hash}define`)} ${Number(isSet)}`;
  return isSet ? line.replaceAll(`${hash}cmakedefine`, `${hash}define`) : `/* #undef ${name} */`;
}

/** Returns a function that fills in the line with this index. */
export function lineFiller(settings: TemplateSettings): (line: string, index: number) => string {
  let inserted = 0;
  const lookUp = (name: string, domain: Domain): string => {
    const value = settings.lookUp(name, domain);
    inserted += value.length;
    if (inserted <= MOST_INSERTED) return settings.escapeQuotes ? value.replaceAll('"', '\\"') : value;
    throw new FileStepError(
      'LIMIT_EXCEEDED',
      `the values add up to more than the limit of ${formatSize(MOST_INSERTED)}`,
    );
  };
  return (line, index) => {
    try {
      return expandReferences(resolveDefine(line, settings), {
        syntax: settings.atOnly ? 'at-only' : 'template',
        lookUp,
      });
    } catch (error) {
      if (!(error instanceof FileStepError)) throw error;
      throw error.with({ message: `line ${index + 1} of ${settings.name}: ${error.message}` });
    }
  };
}
