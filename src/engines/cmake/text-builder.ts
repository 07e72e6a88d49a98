const PIECES_PER_BATCH = 4096;

/** Gathers pieces of text. It joins them now and then, because millions would take many times the memory of their text. */
export class TextBuilder {
  length = 0;
  private joined = '';
  private pieces: string[] = [];

  add(piece: string): this {
    this.length += piece.length;
    if (this.pieces.push(piece) === PIECES_PER_BATCH) [this.joined, this.pieces] = [this.text(), []];
    return this;
  }

  text(): string {
    return this.joined + this.pieces.join('');
  }
}
