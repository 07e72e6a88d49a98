/** Memory that workers can read in place. It is used again, because the garbage collector does not see its weight. */
export class SharedMemory {
  private readonly free: ArrayBufferLike[] = [];

  borrow(size: number): Buffer {
    const index = this.free.findIndex(({ byteLength }) => byteLength >= size);
    // Rounding up makes it fit more often, and pages that stay untouched cost nothing.
    const [memory = new SharedArrayBuffer(2 ** Math.ceil(Math.log2(size)))] =
      index < 0 ? [] : this.free.splice(index, 1);
    return Buffer.from(memory, 0, size);
  }

  giveBack({ buffer }: Buffer): void {
    this.free.push(buffer);
  }
}
