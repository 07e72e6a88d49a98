// Sorts the arguments of a `file()` call into raw inputs and output variables, as the call's form says.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { suggest } from '../../core/names.js';
import type { BoundCall, IsItem, Slot } from '../../core/script-form.js';
import { optionOf, type SubCommand, synopsis } from './forms.js';
import { LATER_KEYWORDS } from './later-keywords.js';

class Binder {
  private readonly values = new Map<string, string[]>();
  private readonly variables: Record<string, string> = {};
  private readonly variableKeywords: ReadonlyMap<string, string>;
  private position = 0;

  constructor(
    private readonly sub: SubCommand,
    private readonly args: readonly string[],
    private readonly isItem: IsItem,
  ) {
    this.variableKeywords = new Map(Object.entries(sub.form.variables ?? {}));
  }

  bind(): BoundCall {
    const { form, command } = this.sub;
    for (const slot of form.signature) this.fillSlot(slot);
    for (let word = this.next(); word !== undefined; word = this.next()) this.readWord(word);
    const inputs = [...this.values].map(
      ([name, values]) => [name, command.options[name]?.shape === 'list' ? values : values.join('')] as const,
    );
    const caught = this.variableKeywords.get(form.catches ?? '');
    return {
      inputs: { ...form.defaults, ...Object.fromEntries(inputs) },
      variables: this.variables,
      catches: caught !== undefined && caught in this.variables,
    };
  }

  /** Optional and remaining values may stand anywhere among the keywords, so `readWord` places those. */
  private fillSlot(slot: Slot): void {
    if (typeof slot !== 'string' && !('into' in slot)) return;
    const word = this.next();
    if (word === undefined) throw this.missing('too few arguments');
    if (typeof slot === 'string') this.values.set(slot, [word]);
    else this.variables[slot.into] = word;
  }

  private readWord(word: string): void {
    const output = this.variableKeywords.get(word);
    const keyword = this.sub.keywords.get(word);
    if (this.isLater(word) && this.isPositional(word)) this.placeLooseValue(word);
    else if (output !== undefined) this.variables[output] = this.valueOf(word);
    else if (!keyword) this.placeLooseValue(word);
    else if (keyword.option.shape === 'flag') this.values.set(keyword.name, ['true']);
    else if (keyword.option.shape !== 'list') this.values.set(keyword.name, [this.valueOf(word)]);
    else {
      const items = this.itemsOf(keyword.name);
      if (!keyword.option.allowEmpty) items.push(this.valueOf(word));
      while (!keyword.option.repeated && this.isItemNext(word)) items.push(this.next() ?? '');
    }
  }

  /** The option that takes the next value that belongs to no keyword. */
  private openSlot(): string | undefined {
    const slot = this.sub.form.signature.find(
      (open) => typeof open !== 'string' && ('rest' in open || ('optional' in open && !this.values.has(open.optional))),
    );
    return slot && optionOf(slot);
  }

  private placeLooseValue(word: string): void {
    const name = this.openSlot();
    if (name === undefined) throw this.unexpected(word);
    this.itemsOf(name).push(word);
  }

  private itemsOf(name: string): string[] {
    const items = this.values.get(name) ?? [];
    this.values.set(name, items);
    return items;
  }

  /** A keyword is not taken for a value, except after itself, as in `STATUS STATUS`. */
  private valueOf(keyword: string): string {
    const word = this.next();
    if (word === undefined) throw this.missing(`${keyword} needs a value`);
    if (!this.isKeyword(word) || word === keyword || (this.isLater(word) && !this.isLater(keyword))) return word;
    throw this.missing(`${keyword} needs a value`);
  }

  private isItemNext(list: string): boolean {
    const word = this.args[this.position];
    if (word === undefined) return false;
    if (!this.isKeyword(word)) return true;
    if (!this.isLater(word) || this.isLater(list)) return false;
    return (!this.isFlag(word) && !this.hasValueAt(this.position + 1)) || this.isItem(word, list);
  }

  /** Whether the later keyword that was just read is the file in `file(DOWNLOAD <url> BIN)`. */
  private isPositional(word: string): boolean {
    if (this.openSlot() === undefined) return false;
    return this.isFlag(word) ? this.position <= this.sub.form.signature.length : !this.hasValueAt(this.position);
  }

  private hasValueAt(position: number): boolean {
    const word = this.args[position];
    return word !== undefined && (!this.isKeyword(word) || this.isLater(word));
  }

  private isKeyword(word: string): boolean {
    return this.sub.keywords.has(word) || this.variableKeywords.has(word);
  }

  private isFlag(word: string): boolean {
    return this.sub.keywords.get(word)?.option.shape === 'flag';
  }

  private isLater(word: string): boolean {
    return LATER_KEYWORDS[this.sub.name]?.includes(word) ?? false;
  }

  private next(): string | undefined {
    return this.args[this.position++];
  }

  private missing(message: string): FileStepError {
    return new FileStepError('MISSING_OPTION', message, { hint: `The call is ${synopsis(this.sub)}` });
  }

  private unexpected(word: string): FileStepError {
    const hint = suggest(word, [...this.sub.keywords.keys(), ...this.variableKeywords.keys()]);
    // An unquoted header or password falls apart into several arguments.
    const mayBeSecret = hint === undefined && Object.values(this.sub.command.options).some((option) => option.secrets);
    const message = `unexpected argument ${mayBeSecret ? `number ${this.position + 1}` : quote(word)}`;
    return new FileStepError('UNKNOWN_OPTION', message, { hint: hint ?? `The call is ${synopsis(this.sub)}` });
  }
}

export function bindArguments(sub: SubCommand, args: readonly string[], isItem: IsItem = () => false): BoundCall {
  return new Binder(sub, args, isItem).bind();
}
