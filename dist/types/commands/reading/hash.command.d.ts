import { type Command } from '../../core/command.js';
export declare const hash: Command<{
    algorithm: import("../../core/option-type.js").Option<"MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512", "MD5" | "SHA1" | "SHA224" | "SHA256" | "SHA384" | "SHA512" | "SHA3_224" | "SHA3_256" | "SHA3_384" | "SHA3_512" | "md5" | "sha1" | "sha224" | "sha256" | "sha384" | "sha512" | "sha3_224" | "sha3_256" | "sha3_384" | "sha3_512", "defaulted">;
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const md5: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha1: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha224: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha256: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha384: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha512: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha3_224: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha3_256: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha3_384: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
export declare const sha3_512: Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "defaulted">;
}, {
    hash: import("../../core/outputs.js").Output<string>;
    integrity: import("../../core/outputs.js").Output<string>;
    checksums: import("../../core/outputs.js").Output<string | undefined>;
}, never>;
