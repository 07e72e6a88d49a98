import type { RawInputs } from './command.js';
import type { SourceLocation } from './errors.js';
import type { PathResolver } from './path.js';
export type Environment = Readonly<Record<string, string | undefined>>;
/** Front ends make all text harmless and hide what was masked, so callers pass it as it is. */
export interface Log {
    debug(message: string): void;
    info(message: string): void;
    warning(message: string, location?: SourceLocation): void;
    /** Many lines under a title, folded where the log can fold. */
    group(title: string, lines: readonly string[]): void;
    /** Hides a secret in all later log lines, errors and summaries. */
    mask(secret: string): void;
}
export interface ProgressSettings {
    readonly label: string;
    /** In bytes, if known. */
    readonly total?: number | undefined;
    /** Show progress even if the work is short. */
    readonly always?: boolean;
}
export interface Progress {
    /** Takes the bytes done so far. Cheap enough to call for every chunk. */
    update(done: number): void;
    end(): void;
}
/** One row of the step summary. */
export interface Report {
    readonly command: string;
    readonly milliseconds: number;
    readonly subject: string;
    readonly size?: number | undefined;
    readonly digest?: string | undefined;
    /** Where it came from. */
    readonly source?: string | undefined;
}
/** All that a command may know of the world around it. It never reads `process` for these. */
export interface Context {
    /** A real path. Relative paths start here. */
    readonly directory: string;
    /** For a path that no option holds as such, like one in a line of text. */
    readonly resolvePath: PathResolver;
    /** An option's name as the user would write it, for messages. */
    readonly spell: (option: string) => string;
    readonly environment: Environment;
    /** As `process.platform` and `process.arch`. */
    readonly platform: string;
    readonly architecture: string;
    /** A script's variables. Empty outside scripts. */
    readonly variables: Pick<ReadonlyMap<string, string>, 'get' | 'has'>;
    readonly signal: AbortSignal;
    readonly log: Log;
    /** Hides all that was masked, for text that goes into an output. */
    readonly redact: (text: string) => string;
    readonly progress: (settings: ProgressSettings) => Progress;
    /** Adds a row to the step summary. `execute` fills in the command and the time that it has taken so far. */
    readonly report: (row: Omit<Report, 'command' | 'milliseconds'> & Partial<Report>) => void;
    /** A script names its by-products here. The Action leaves one out if it is too large, and does not fail for it. */
    readonly incidentalOutputs: Set<string>;
    /** Writes to the standard output. Only the CLI has it. */
    readonly print?: ((bytes: Uint8Array) => Promise<void>) | undefined;
    /** Whether something is being sent to the standard input. Only the CLI has it. */
    readonly hasPipedInput?: (() => Promise<boolean>) | undefined;
    /** Puts a directory on the PATH of later steps. */
    readonly addPath: (directory: string) => void;
    /** Runs when the step, script or library call ends, however it ends, last first. */
    readonly defer: (cleanUp: () => void | Promise<void>) => void;
    /** Has the Action's post step run a command. Absent where there is no post step. */
    readonly afterJob?: ((command: string, inputs: RawInputs) => void) | undefined;
}
