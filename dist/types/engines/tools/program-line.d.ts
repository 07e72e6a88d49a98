export interface ProgramLine {
    readonly pattern: string;
    /** What follows the arrow. */
    readonly name: string | undefined;
}
/** Whether this can be the name of a file on any system, and is no pattern. */
export declare function isPlainName(text: string): boolean;
/** `NAME`, `PATTERN` or `PATTERN -> NAME`. */
export declare function parseProgramLine(line: string): ProgramLine | undefined;
