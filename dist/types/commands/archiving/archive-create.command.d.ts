export declare const archiveCreate: import("../../core/command.js").Command<{
    output: import("../../core/option-type.js").Option<string, string, "required">;
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    patternsExclude: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    format: import("../../core/option-type.js").Option<"paxr" | "pax" | "gnutar" | "zip" | "7zip" | "raw", "paxr" | "pax" | "gnutar" | "zip" | "7zip" | "raw", "optional">;
    compression: import("../../core/option-type.js").Option<"None" | "GZip" | "BZip2" | "LZMA" | "XZ" | "Zstd" | "PPMd" | "Deflate" | "LZMA2", "None" | "GZip" | "BZip2" | "LZMA" | "XZ" | "Zstd" | "PPMd" | "Deflate" | "LZMA2" | "none" | "gzip" | "bzip2" | "lzma" | "xz" | "zstd" | "ppmd" | "deflate" | "lzma2", "optional">;
    compressionLevel: import("../../core/option-type.js").Option<number, number, "optional">;
    mtime: import("../../core/option-type.js").Option<string, string, "optional">;
    threads: import("../../core/option-type.js").Option<number, number, "defaulted">;
    reproducible: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    verbose: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    path: import("../../core/outputs.js").Output<string>;
    hash: import("../../core/outputs.js").Output<string>;
    size: import("../../core/outputs.js").Output<number>;
    count: import("../../core/outputs.js").Output<number>;
}>;
