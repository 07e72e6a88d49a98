// Sorts the words after the command's name into raw inputs.
import { foreignOption } from '../../commands/lookup.js';
import { allOptions, type Command, type OptionTable, type RawInputs } from '../../core/command.js';
import type { ErrorCode } from '../../core/error-codes.js';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { kebabCase } from '../../core/names.js';
import type { Option } from '../../core/option-type.js';
import { CLI_OPTIONS } from './cli-options.js';

export interface Arguments {
  readonly inputs: RawInputs;
  /** What follows `--`, for a command that wraps a program. */
  readonly program: readonly string[] | undefined;
  readonly wantsHelp: boolean;
}

// `0`, `1`, `y` and `n` are likely file names, so they count only after `=`.
const BOOLEAN_WORD = /^(?:true|false|yes|no|on|off)$/i;

export function isSwitch({ shape }: Option): boolean {
  return shape === 'flag' || shape === 'boolean';
}

class ArgumentReader {
  private readonly inputs: Record<string, string | unknown[]> = {};
  private readonly positionals: string[] = [];
  private readonly options: OptionTable;
  /** The words not yet read, last first. */
  private readonly remaining: string[];

  constructor(
    private readonly command: Command,
    words: readonly string[],
  ) {
    this.options = { ...allOptions(command), ...CLI_OPTIONS };
    this.remaining = words.toReversed();
  }

  async read(): Promise<Arguments> {
    let program: string[] | undefined;
    for (let word = this.remaining.pop(); word !== undefined; word = this.remaining.pop()) {
      if (word === '--help' || word === '-h') return { inputs: {}, program, wantsHelp: true };
      if (word === '--') {
        const rest = this.remaining.splice(0).reverse();
        if (this.command.wrapsProgram) program = rest;
        else rest.forEach((item) => this.positionals.push(item));
      } else if (word.startsWith('-D')) await this.readOption('variables', word.slice(2) || undefined);
      else if (/^-\D/.test(word)) await this.readOption(...splitOption(word));
      else this.positionals.push(word);
    }
    this.placePositionals();
    return { inputs: this.inputs, program, wantsHelp: false };
  }

  private find(written: string): [string, Option] | undefined {
    return Object.entries(this.options).find(([name]) => kebabCase(name) === written);
  }

  private async readOption(written: string, attached: string | undefined): Promise<void> {
    const found = this.find(written);
    const negated = written.startsWith('no-') && attached === undefined ? this.find(written.slice(3)) : undefined;
    if (!found && negated && isSwitch(negated[1])) return this.store(negated[0], 'false');
    if (!found) throw await foreignOption(written, this.command, Object.keys(this.options).map(kebabCase), '--');
    const [name, option] = found;
    const takesNext = !isSwitch(option) || BOOLEAN_WORD.test(this.remaining.at(-1) ?? '');
    const value = attached ?? (takesNext ? this.remaining.pop() : 'true');
    if (value === undefined) throw this.error('MISSING_OPTION', `--${written} needs a value: expected ${option.form}`);
    if (name !== 'variables' || !/^\s*\{/.test(value)) return this.store(name, value);
    this.store(name, value, (await import('../../system/list-text.js')).parseListText(value, '--variables'));
  }

  private store(name: string, value: string, items: readonly unknown[] = [value]): void {
    const earlier = this.inputs[name];
    if (Array.isArray(earlier)) earlier.push(...items);
    else if (earlier !== undefined) throw this.error('CONFLICTING_OPTIONS', `--${kebabCase(name)} is given twice`);
    else this.inputs[name] = this.options[name]?.shape === 'list' ? [...items] : value;
  }

  /** A positional that was given as an option is passed over, but for a list in last place, which takes more. */
  private placePositionals(): void {
    const last = this.command.positionals.at(-1);
    const overflow = last !== undefined && this.options[last]?.shape === 'list' ? last : undefined;
    const open = this.command.positionals.filter((name) => this.inputs[name] === undefined);
    for (const word of this.positionals) {
      const name = open.shift() ?? overflow;
      const mayBeSecret = Object.values(this.options).some((option) => option.secrets);
      if (name === undefined)
        throw this.error('UNKNOWN_OPTION', `one argument too many${mayBeSecret ? '' : `: ${quote(word)}`}`);
      this.store(name, word);
    }
  }

  private error(code: ErrorCode, message: string): FileStepError {
    const { name } = this.command;
    return new FileStepError(code, message, { command: name, hint: `See "filestep ${name} --help".` });
  }
}

function splitOption(word: string): [name: string, value: string | undefined] {
  const [name = '', ...value] = word.replace(/^--?/, '').split('=');
  return [name, value.length > 0 ? value.join('=') : undefined];
}

export function parseArguments(command: Command, words: readonly string[]): Promise<Arguments> {
  return new ArgumentReader(command, words).read();
}
