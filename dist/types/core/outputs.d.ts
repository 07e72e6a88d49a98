export type OutputRecord = Readonly<Record<string, string | number | readonly string[] | undefined>>;
export type OutputValue = string | number | boolean | readonly string[] | Readonly<Record<string, readonly string[] | OutputRecord>>;
export type OutputValues = Readonly<Record<string, OutputValue | undefined>>;
export interface Output<Value extends OutputValue | undefined = OutputValue | undefined> {
    readonly kind: 'text' | 'content' | 'integer' | 'boolean' | 'list' | 'table';
    readonly help: string;
    /** A by-product that ordinary use makes too large for a step output. The Action then warns, and does not fail. */
    readonly incidental?: boolean;
    /** Never set: it carries the type. */
    readonly value?: [Value];
}
export declare const output: {
    text: (help: string) => Output<string>;
    /** Text that the CLI prints with no newline added. */
    content: (help: string) => Output<string>;
    integer: (help: string) => Output<number>;
    boolean: (help: string) => Output<boolean>;
    list: (help: string) => Output<string[]>;
    /** Lists by name. */
    table: (help: string) => Output<Record<string, string[]>>;
    /** Objects by name. */
    records: <Row extends OutputRecord>(help: string) => Output<Record<string, Row>>;
    incidental: <Value extends OutputValue>(base: Output<Value>) => Output<Value>;
    /** An output that only some calls set. */
    optional: <Value extends OutputValue>(base: Output<Value>) => Output<Value | undefined>;
};
/** A value as a step output holds it: text as it is, all else as JSON. */
export declare function outputText(value: OutputValue): string;
