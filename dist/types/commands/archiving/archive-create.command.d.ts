export declare const archiveCreate: import("../../core/command.js").Command<{
    output: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    files: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    patternsExclude: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    baseDirectory: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    prefix: import("../../core/option-type.js").Option<string, string, "optional">;
    executables: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    checksums: import("../../core/option-type.js").Option<readonly ("MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512")[], "MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512" | "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512" | "sha3_224" | "sha3_256" | "sha3_384" | "sha3_512" | readonly ("MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512" | "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512" | "sha3_224" | "sha3_256" | "sha3_384" | "sha3_512")[], "defaulted">;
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
    checksumFiles: import("../../core/outputs.js").Output<string[] | undefined>;
}, "infersKind">;
