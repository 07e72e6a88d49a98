import type { Option } from './option-type.js';
import { type Output } from './outputs.js';
import type { ScriptForm } from './script-form.js';
export type OptionTable = Readonly<Record<string, Option>>;
export type OutputTable = Readonly<Record<string, Output>>;
/** Option values by camelCase name, not yet checked. */
export type RawInputs = Readonly<Record<string, unknown>>;
/** All that the front ends, `action.yml`, `--help` and the reference know about a command. */
export interface Command<Table extends OptionTable = OptionTable, Results extends OutputTable = OutputTable, Rule extends string = string> {
    /** In kebab case. */
    readonly name: string;
    /** One sentence. */
    readonly summary: string;
    /** The command that this one is another name for, with an option fixed. The reference lists it there. */
    readonly shorthandFor?: string;
    /** More about its behaviour, in Markdown. */
    readonly details?: string;
    readonly options: Table;
    /** Settings that no input changes, for what differs in scripts. `run` gets them among its options. */
    readonly rules?: Readonly<Record<Rule, boolean>>;
    /** The CLI prints the first. */
    readonly outputs: Results;
    /** An output that the CLI prints in place of the first, whenever it is set. */
    readonly printsInstead?: string;
    /** The options that the CLI takes without a name. A list in last place takes all that remain. */
    readonly positionals: readonly string[];
    /** The CLI takes `-- PROGRAM...`, and runs it after the command and before what the command deferred. */
    readonly wrapsProgram?: boolean;
    /** How `file()` calls it. */
    readonly script: readonly ScriptForm[];
    /** Inputs for the example in the reference, which the tests run. */
    readonly example: Readonly<Record<string, string | number | boolean | readonly string[]>>;
    /**
     * Imports `run(options: Options<typeof command>, context: Context): Promise<Outputs<typeof command>>`.
     * That type cannot be spelled here, because it is inferred from this descriptor.
     */
    readonly load: () => Promise<{
        readonly run: unknown;
    }>;
}
type Descriptor<Table extends OptionTable, Results extends OutputTable, Rule extends string> = Command<Table, Results, Rule> & {
    readonly positionals: readonly NoInfer<keyof Table>[];
    readonly script: readonly ScriptForm<NoInfer<keyof Table & string>, NoInfer<keyof Results & string> | 'result', NoInfer<Rule>>[];
    readonly example: {
        readonly [Name in NoInfer<keyof Table>]?: unknown;
    };
};
export declare function defineCommand<Table extends OptionTable, Results extends OutputTable, Rule extends string = never>(descriptor: Descriptor<Table, Results, Rule>): Command<Table, Results, Rule>;
type TypesOf<Declared extends Option> = NonNullable<Declared['types']>;
/** The checked options and the rules that `run` receives. */
export type Options<Declared extends Command> = {
    readonly [Name in keyof Declared['options']]: TypesOf<Declared['options'][Name]>['value'] | (TypesOf<Declared['options'][Name]>['presence'] extends 'optional' ? undefined : never);
} & NonNullable<Declared['rules']> & typeof COMMON_RULES;
/** What `run` returns. */
export type Outputs<Declared extends Command> = {
    [Name in keyof Declared['outputs']]: NonNullable<Declared['outputs'][Name]['value']>[0];
};
type RequiredNames<Table extends OptionTable> = {
    [Name in keyof Table]: TypesOf<Table[Name]>['presence'] extends 'required' ? Name : never;
}[keyof Table];
/** What a library caller passes. */
export type Inputs<Table extends OptionTable> = {
    readonly [Name in RequiredNames<Table>]: TypesOf<Table[Name]>['input'];
} & {
    readonly [Name in Exclude<keyof Table, RequiredNames<Table>>]?: TypesOf<Table[Name]>['input'] | undefined;
};
export declare const COMMON_OPTIONS: {
    workingDirectory: Option<import("./path.js").Path, string, "optional">;
    failOnError: Option<boolean, boolean, "defaulted">;
};
export declare const COMMON_RULES: {
    /** Log the advice and the totals that CMake does not. False in scripts. */
    readonly advises: boolean;
};
export declare const PATHS_FROM: Option<import("./path.js").Path, string, "optional">;
export declare const RESULT: Output<string>;
/** A command's own options, then those that all commands share. */
export declare function allOptions({ options }: Command): OptionTable;
export {};
