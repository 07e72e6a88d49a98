// In a file of its own, because it is a part of the library's types, which do not mention Node's.

export interface CopyRule {
  readonly kind: 'PATTERN' | 'REGEX';
  readonly expression: string;
  readonly excludes: boolean;
  readonly mode: number | undefined;
}
