// Paths as cmake_path() sees them: by their spelling alone, and by the rules of C++'s std::filesystem.

export class LexicalPath {
  /** `C:` or `//server`, on Windows only. */
  readonly rootName: string;
  /** `/`, or empty. */
  readonly rootDirectory: string;
  readonly relativePart: string;

  constructor(
    readonly text: string,
    private readonly isWindows: boolean,
  ) {
    this.text = isWindows ? text.replaceAll('\\', '/') : text;
    this.rootName = (isWindows && /^(?:[a-z]:|\/\/[^/]+)/i.exec(this.text)?.[0]) || '';
    const rest = this.text.slice(this.rootName.length);
    this.rootDirectory = rest.startsWith('/') ? '/' : '';
    this.relativePart = rest.replace(/^\/+/, '');
  }

  get rootPath(): string {
    return this.rootName + this.rootDirectory;
  }

  /** Without doubled slashes. */
  get tidy(): string {
    return this.rootPath + this.names.join('/');
  }

  get fileName(): string {
    return this.relativePart.slice(this.relativePart.lastIndexOf('/') + 1);
  }

  get withoutFileName(): string {
    return this.text.slice(0, this.text.length - this.fileName.length);
  }

  get parentPath(): string {
    const rootLength = this.text.length - this.relativePart.length;
    let end = this.withoutFileName.length;
    while (end > rootLength && this.text[end - 1] === '/') end -= 1;
    return end === rootLength && this.relativePart !== '' ? this.rootPath : this.text.slice(0, end);
  }

  get isAbsolute(): boolean {
    if (!this.isWindows) return this.rootDirectory !== '';
    return this.rootName.startsWith('/') || (this.rootName !== '' && this.rootDirectory !== '');
  }

  /** After the root. A final slash counts as an empty name. */
  private get names(): string[] {
    return this.relativePart === '' ? [] : this.relativePart.split(/\/+/);
  }

  private get components(): string[] {
    return [this.rootName, this.rootDirectory].filter(Boolean).concat(this.names);
  }

  /** A leading dot starts no extension. */
  extension(lastOnly: boolean): string {
    const name = this.fileName;
    const dot = lastOnly ? name.lastIndexOf('.') : name.indexOf('.', 1);
    return dot > 0 && name !== '..' ? name.slice(dot) : '';
  }

  stem(lastOnly: boolean): string {
    const without = (extension: string): string => this.fileName.slice(0, this.fileName.length - extension.length);
    const longest = without(this.extension(true));
    return lastOnly || longest === '..' ? longest : without(this.extension(false));
  }

  withExtension(extension: string, lastOnly: boolean): string {
    const dot = extension === '' || extension.startsWith('.') ? '' : '.';
    return this.text.slice(0, this.text.length - this.extension(lastOnly).length) + dot + extension;
  }

  append(other: LexicalPath): LexicalPath {
    if (other.isAbsolute || (other.rootName !== '' && other.rootName !== this.rootName)) return other;
    const added = other.text.slice(other.rootName.length);
    if (other.rootDirectory !== '') return this.like(this.rootName + added);
    const needsSlash = this.fileName !== '' || (this.rootDirectory === '' && this.isAbsolute);
    return this.like(this.text + (needsSlash ? '/' : '') + added);
  }

  /** As `append`, for paths that are given as text. The result has no doubled slashes. */
  appendAll(others: readonly string[]): string {
    if (others.length === 0) return this.text;
    return others.reduce<LexicalPath>((joined, other) => joined.append(this.like(other)), this).tidy;
  }

  /** A path that has no file name stays as it is. */
  withFileName(name: string): string {
    return this.fileName === '' ? this.text : this.like(this.withoutFileName).append(this.like(name)).text;
  }

  absoluteFrom(base: string, normalizes: boolean): string {
    if (this.isAbsolute) return this.normalIf(normalizes).text;
    return this.like(base).append(this).normalIf(normalizes).tidy;
  }

  /** Without the marker that Windows has for long names. */
  inCMakeStyle(normalizes: boolean): string {
    const text = this.isWindows ? this.text.replace(/^\/\/\?\/UNC\//, '//').replace(/^\/\/\?\//, '') : this.text;
    return this.like(text).normalIf(normalizes).tidy;
  }

  inNativeStyle(normalizes: boolean): string {
    const { text } = this.normalIf(normalizes);
    return this.isWindows ? text.replaceAll('/', '\\') : text;
  }

  normalIf(normalizes: boolean): LexicalPath {
    return normalizes ? this.normal() : this;
  }

  normal(): LexicalPath {
    const { names } = this;
    const kept: string[] = [];
    for (const name of names.filter((part) => part !== '' && part !== '.')) {
      if (name === '..' && (kept.at(-1) ?? '..') !== '..') kept.pop();
      else if (name !== '..' || this.rootDirectory === '') kept.push(name);
    }
    const endsInSlash = ['', '.', '..'].some((name) => name === names.at(-1)) && (kept.at(-1) ?? '..') !== '..';
    return this.like(this.rootPath + kept.join('/') + (endsInSlash ? '/' : '') || (this.text && '.'));
  }

  /** Empty if there is no way from `base` to here. */
  relativeTo(base: LexicalPath): string {
    if (this.rootPath !== base.rootPath) return '';
    const [own, other] = [this.names, base.names];
    const shared = this.sharedCount(own, other);
    const steps = other.slice(shared).filter((name) => name !== '' && name !== '.');
    const ups = steps.length - 2 * steps.filter((name) => name === '..').length;
    return ups < 0 ? '' : [...new Array<string>(ups).fill('..'), ...own.slice(shared)].join('/') || '.';
  }

  equals(other: LexicalPath): boolean {
    return this.tidy === other.tidy;
  }

  isPrefixOf(other: LexicalPath): boolean {
    const [own, others] = [this.components, other.components];
    const shared = this.sharedCount(own, others);
    return shared === own.length || (own[shared] === '' && shared < others.length);
  }

  private sharedCount(left: readonly string[], right: readonly string[]): number {
    const index = left.findIndex((name, position) => name !== right[position]);
    return index < 0 ? left.length : index;
  }

  private like(text: string): LexicalPath {
    return new LexicalPath(text, this.isWindows);
  }
}

/** The parts that a path can be asked for. `lastOnly` matters to those in `DOTTED_PARTS`. */
export const PATH_PARTS: Readonly<Record<string, (path: LexicalPath, lastOnly: boolean) => string>> = {
  ROOT_NAME: (path) => path.rootName,
  ROOT_DIRECTORY: (path) => path.rootDirectory,
  ROOT_PATH: (path) => path.rootPath,
  FILENAME: (path) => path.fileName,
  EXTENSION: (path, lastOnly) => path.extension(lastOnly),
  STEM: (path, lastOnly) => path.stem(lastOnly),
  RELATIVE_PART: (path) => path.relativePart,
  PARENT_PATH: (path) => path.parentPath,
};

export const DOTTED_PARTS = ['EXTENSION', 'STEM'];
