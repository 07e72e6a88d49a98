export interface CopyRule {
    readonly kind: 'PATTERN' | 'REGEX';
    readonly expression: string;
    readonly excludes: boolean;
    readonly mode: number | undefined;
}
