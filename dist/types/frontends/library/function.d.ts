import type { Command, COMMON_OPTIONS, Inputs, Outputs, RawInputs } from '../../core/command.js';
import type { Environment } from '../../core/context.js';
import type { OutputValues } from '../../core/outputs.js';
/** `console` is one, and so is `@actions/core`. */
export interface Logger {
    debug?(message: string): void;
    info?(message: string): void;
    warning?(message: string): void;
    /** Used if there is no `warning`. */
    warn?(message: string): void;
}
/** What every function takes beside the options of its command. */
export type CallSettings = Inputs<typeof COMMON_OPTIONS> & {
    /** Cancels the call, which then cleans up and rejects with the code `ABORTED`. */
    readonly signal?: AbortSignal | undefined;
    /** Without one, nothing is printed. */
    readonly logger?: Logger | undefined;
    /** Stands in for `process.env`. */
    readonly environment?: Environment | undefined;
};
/** `pathsFrom` can stand in for `paths`. */
type WithPathsFrom<Given> = (Given & {
    readonly pathsFrom?: string | undefined;
}) | (Omit<Given, 'paths'> & {
    readonly paths?: undefined;
    readonly pathsFrom: string;
});
export type CallOptions<Declared extends Command> = CallSettings & ('paths' extends keyof Declared['options'] ? WithPathsFrom<Inputs<Declared['options']>> : Inputs<Declared['options']>);
export interface CommandFunction<Declared extends Command> {
    (options: CallOptions<Declared> & {
        readonly failOnError?: true;
    }): Promise<Outputs<Declared> & {
        result: string;
    }>;
    /** With `failOnError: false`, a failure sets `result` and leaves other outputs out. */
    (options: CallOptions<Declared>): Promise<Partial<Outputs<Declared>> & {
        result: string;
    }>;
}
export declare function callCommand(name: string, load: () => Promise<Command> | Command, options?: CallSettings & RawInputs): Promise<OutputValues>;
export declare function libraryFunction<Declared extends Command>(name: string): CommandFunction<Declared>;
export {};
