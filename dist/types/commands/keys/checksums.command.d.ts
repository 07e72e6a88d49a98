export declare const checksumsCreate: import("../../core/command.js").Command<{
    patterns: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
    output: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    algorithm: import("../../core/option-type.js").Option<"MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512", "MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512" | "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512" | "sha3_224" | "sha3_256" | "sha3_384" | "sha3_512", "optional">;
    followSymlinks: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    path: import("../../core/outputs.js").Output<string>;
    count: import("../../core/outputs.js").Output<number>;
}, never>;
export declare const checksumsVerify: import("../../core/command.js").Command<{
    checksumFile: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    ignoreMissing: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    algorithm: import("../../core/option-type.js").Option<"MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512", "MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512" | "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512" | "sha3_224" | "sha3_256" | "sha3_384" | "sha3_512", "optional">;
}, {
    count: import("../../core/outputs.js").Output<number>;
    failed: import("../../core/outputs.js").Output<string[]>;
}, never>;
