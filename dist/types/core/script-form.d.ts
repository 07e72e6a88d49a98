import type { RawInputs } from './command.js';
import type { Context } from './context.js';
import type { OutputValues } from './outputs.js';
/** One positional argument of a `file()` call. An option's bare name stands for one value that must be there. */
export type Slot<OptionName extends string = string, OutputName extends string = string> = OptionName | {
    readonly optional: OptionName;
}
/** All values up to the first keyword. An option that is not a list gets them joined, as WRITE's content is. */
 | {
    readonly rest: OptionName;
}
/** The name of the variable that receives this output. */
 | {
    readonly into: OutputName;
};
export interface ScriptForm<OptionName extends string = string, OutputName extends string = string, Rule extends string = string> {
    /** The sub-command, where it is not the command's name in upper case. */
    readonly name?: string;
    readonly signature: readonly Slot<OptionName, OutputName>[];
    /** The options that are keywords. By default, all of the command's own that the signature does not name. */
    readonly keywords?: readonly (OptionName | 'workingDirectory')[];
    /** Keywords that name a variable, each with the output that it receives. */
    readonly variables?: Readonly<Record<string, OutputName>>;
    /** The keyword of `variables` that lets the script go on after a failure, unless the error is `fatal`. */
    readonly catches?: string;
    /** Inputs that apply unless the call sets them. */
    readonly defaults?: {
        readonly [Name in OptionName]?: unknown;
    };
    /** The command's rules that are otherwise in a script. */
    readonly rules?: {
        readonly [Name in Rule]?: boolean;
    };
    /** For the reference, where the call has a grammar that the fields above cannot describe. */
    readonly synopsis?: string;
    /** Imports a ScriptHook named `interpret`, for such a grammar or for variables that need special text. */
    readonly hook?: () => Promise<{
        readonly interpret: ScriptHook;
    }>;
}
/** The arguments of one call, sorted by the form. */
export interface BoundCall {
    readonly inputs: RawInputs;
    /** The variable that each output goes to, by the output's name. */
    readonly variables: Readonly<Record<string, string>>;
    /** Whether the call has the form's `catches` keyword. */
    readonly catches: boolean;
}
/** What a hook has found out about the place of one call. */
export interface CallChanges {
    /** Over those of the form. */
    readonly rules?: ScriptForm['rules'];
    /** What the command defers runs when the innermost function or file ends, if there is one. */
    readonly defersTo?: 'function' | 'file' | undefined;
}
/** Decides whether a word that became a keyword after the first release is an item of the list that it stands in. */
export type IsItem = (word: string, list: string) => boolean;
export interface ScriptTools {
    readonly context: Context;
    readonly isInFunction: boolean;
    /** Sorts arguments by the form. */
    bind(args: readonly string[], isItem?: IsItem): BoundCall;
    /** Only checks the inputs, and returns their values. */
    check(call: BoundCall): RawInputs;
    /** Checks the inputs, runs the command and sets the call's variables. Throws unless the call catches. */
    perform(call: BoundCall, changes?: CallChanges): Promise<OutputValues>;
    /** Sets a variable and step output. The script sees `text`, which for a list defaults to its items joined by `;`. */
    set(name: string, value: string | readonly string[], text?: string): void;
    /** Runs when the script has succeeded, in order of registration. A failure is reported at this call's place. */
    atEnd(work: () => Promise<void>): void;
}
/** Takes over a call. `args` follow the sub-command. Without a hook, a call is `tools.perform(tools.bind(args))`. */
export type ScriptHook = (args: readonly string[], tools: ScriptTools) => Promise<void>;
