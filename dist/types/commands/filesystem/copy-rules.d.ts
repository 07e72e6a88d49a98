import { type Option } from '../../core/option-type.js';
export interface CopyRule {
    readonly kind: 'PATTERN' | 'REGEX';
    readonly expression: string;
    readonly excludes: boolean;
    readonly mode: number | undefined;
}
/** A script passes the words of all rules as one list. Elsewhere, each item is a line. */
export declare function copyRules(help: string): Option<readonly CopyRule[], string | readonly string[], 'defaulted'>;
