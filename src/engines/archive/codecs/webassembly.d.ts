// TypeScript declares WebAssembly only with the DOM. This is the part that the codecs use.
declare namespace WebAssembly {
  type Imports = Record<string, Record<string, unknown>>;

  class Module {
    constructor(bytes: Uint8Array);
  }

  class Instance {
    constructor(module: Module, imports: Imports);
  }

  class RuntimeError extends Error {}
}
