import type { PathResolver } from './path.js';
/** Scripts are read as strictly as CMake reads them. The other front ends are `plain`, and forgive more. */
export type Dialect = 'cmake' | 'plain';
export type Presence = 'required' | 'defaulted' | 'optional';
export interface OptionSettings<Value> {
    readonly help: string;
    readonly required?: boolean;
    readonly default?: Value;
    /** The keyword in scripts, where it is not the name in upper case. */
    readonly keyword?: string;
    /** The script variable that is used when the keyword is absent. */
    readonly variable?: string;
    /** The environment variable that is used when the option and `variable` are absent. */
    readonly environment?: string;
    /** The Action does not trim the value. With `line`, it drops only the line breaks around it, which YAML adds. */
    readonly verbatim?: boolean | 'line';
    /**
     * What follows if a step sets this input to nothing, as a mistyped expression does. The Action warns of it, unless an
     * input with the same text here is set. Each such input adds a line to the log of every step, so few should have this.
     */
    readonly warnsIfEmpty?: string;
    /** Finds the parts of one item to mask. An option that has this is never quoted in an error. */
    readonly secrets?: (item: string) => readonly string[];
    /** For a list in scripts: the keyword takes one value and may be repeated, as HTTPHEADER does. */
    readonly repeated?: boolean;
    /** For a path in the CLI: the standard stream that `-` stands for. */
    readonly stream?: 'input' | 'output';
    /** For a list: an empty one satisfies `required`, and in scripts the keyword may stand with no values. */
    readonly allowEmpty?: boolean;
}
export interface OptionType<Value> {
    /** A `flag` is a bare keyword in scripts, where a `boolean` takes a value. Elsewhere they are alike. */
    readonly shape: 'flag' | 'boolean' | 'single' | 'list';
    /** What a value looks like, completing "expected ...". */
    readonly form: string;
    /** Takes text (a list of it for lists) or a library caller's value. Throws BadValue. */
    readonly parse: (input: unknown, dialect: Dialect, resolvePath: PathResolver) => Value;
    /** Its value is a Path, or a list of them. */
    readonly isPath?: boolean;
}
export interface Option<Value = unknown, Input = Value, Has extends Presence = Presence> extends OptionSettings<Value>, OptionType<Value> {
    /** Never set: it carries the types. */
    readonly types?: {
        value: Value;
        input: Input;
        presence: Has;
    };
}
export type PresenceOf<Settings, Otherwise extends Presence = 'optional'> = Settings extends {
    required: true;
} ? 'required' : Settings extends {
    default: unknown;
} ? 'defaulted' : Otherwise;
/** A list as a user wrote it. With one item a line, it knows the line of each. */
export type WrittenList = unknown[] & {
    readonly lineNumbers?: readonly number[];
};
/** Thrown by a parser. The caller adds the option's name, the value and the expected form. */
export declare class BadValue extends Error {
    readonly hint: string | undefined;
    /** The item of a list that is at fault. */
    readonly item: unknown;
    readonly index: number | undefined;
    constructor({ hint, item, index }?: {
        hint?: string | undefined;
        item?: unknown;
        index?: number;
    });
}
