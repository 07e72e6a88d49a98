import { type Dialect, type Option, type OptionSettings, type OptionType, type PresenceOf } from './option-type.js';
import type { Path } from './path.js';
export declare function parseText(input: unknown): string;
export declare function parseBoolean(input: unknown): boolean;
/** Parses each item of a list. One value counts as a list of one. */
export declare function parseItems<Item>(input: unknown, parseItem: (item: unknown) => Item): Item[];
export declare function parseChoice<Choice extends string>(choices: readonly Choice[], input: unknown, dialect: Dialect): Choice;
/** Makes a kind of option from a parser. `Input` is what a library caller may pass. */
export declare function optionKind<Value, Input = Value>(type: OptionType<Value>): <const Settings extends OptionSettings<Value>>(settings: Settings) => Option<Value, Input, PresenceOf<Settings>>;
/** Makes a kind of list. A list that is not given is empty; a required one needs an item. */
export declare function listKind<Item, Input = Item>(form: string, parseItem: OptionType<Item>['parse'], isPath?: boolean): <const Settings extends OptionSettings<readonly Item[]>>(settings: Settings) => Option<readonly Item[], Input | readonly Input[], PresenceOf<Settings, "defaulted">>;
export declare const text: <const Settings extends OptionSettings<string>>(settings: Settings) => Option<string, string, PresenceOf<Settings, "optional">>;
export declare const path: <const Settings extends OptionSettings<Path>>(settings: Settings) => Option<Path, string, PresenceOf<Settings, "optional">>;
/** Text in the form of a path that names no place: a new name, or something to convert. */
export declare const pathText: <const Settings extends OptionSettings<string>>(settings: Settings) => Option<string, string, PresenceOf<Settings, "optional">>;
export declare const list: <const Settings extends OptionSettings<readonly string[]>>(settings: Settings) => Option<readonly string[], string | readonly string[], PresenceOf<Settings, "defaulted">>;
export declare const pathList: <const Settings extends OptionSettings<readonly Path[]>>(settings: Settings) => Option<readonly Path[], string | readonly string[], PresenceOf<Settings, "defaulted">>;
export declare const boolean: <const Settings extends OptionSettings<boolean>>(settings: Settings) => Option<boolean, boolean, PresenceOf<Settings, "optional">>;
export declare const seconds: <const Settings extends OptionSettings<number>>(settings: Settings) => Option<number, number, PresenceOf<Settings, "optional">>;
/** False unless given. */
export declare function flag(settings: OptionSettings<boolean>): Option<boolean, boolean, 'defaulted'>;
export declare function integer<const Settings extends OptionSettings<number> & {
    min?: number;
    max?: number;
}>(settings: Settings): Option<number, number, PresenceOf<Settings>>;
/**
 * One of `choices`, which are spelled as CMake spells them. Case, `_` and `-` are ignored outside scripts, and with
 * `lenient`, which is for options that CMake does not have, in scripts too.
 */
export declare function choice<const Choice extends string, const Settings extends OptionSettings<NoInfer<Choice>> & {
    lenient?: boolean;
}>(choices: readonly Choice[], settings: Settings): Option<Choice, Choice | Lowercase<Choice>, PresenceOf<Settings>>;
export type PairsInput = Readonly<Record<string, string | number | boolean | readonly string[]>> | readonly string[];
export declare function parsePairs(input: unknown): Map<string, string>;
/** Names with values. They may hold secrets, so a malformed one is not quoted. */
export declare function pairs(settings: OptionSettings<ReadonlyMap<string, string>>): Option<ReadonlyMap<string, string>, PairsInput, 'defaulted'>;
