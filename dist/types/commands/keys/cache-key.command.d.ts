export declare const cacheKey: import("../../core/command.js").Command<{
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
    prefix: import("../../core/option-type.js").Option<string, string, "defaulted">;
    algorithm: import("../../core/option-type.js").Option<"MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512", "MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512" | "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512" | "sha3_224" | "sha3_256" | "sha3_384" | "sha3_512", "defaulted">;
    includeNames: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    normalizeNewlines: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    followSymlinks: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    allowEmpty: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    key: import("../../core/outputs.js").Output<string>;
    hash: import("../../core/outputs.js").Output<string>;
    restoreKeys: import("../../core/outputs.js").Output<string>;
    count: import("../../core/outputs.js").Output<number>;
}, never>;
