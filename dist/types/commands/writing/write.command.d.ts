export declare const write: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    content: import("../../core/option-type.js").Option<string, string, "optional">;
    contentEncoding: import("../../core/option-type.js").Option<"base64" | "hex", "base64" | "hex", "optional">;
    integer: import("../../core/option-type.js").Option<bigint, string | number | bigint, "optional">;
    width: import("../../core/option-type.js").Option<number, number, "optional">;
    byteOrder: import("../../core/option-type.js").Option<"big" | "little" | "big-endian" | "little-endian", "big" | "little" | "big-endian" | "little-endian", "optional">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, never>;
export declare const append: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    content: import("../../core/option-type.js").Option<string, string, "optional">;
    contentEncoding: import("../../core/option-type.js").Option<"base64" | "hex", "base64" | "hex", "optional">;
    integer: import("../../core/option-type.js").Option<bigint, string | number | bigint, "optional">;
    width: import("../../core/option-type.js").Option<number, number, "optional">;
    byteOrder: import("../../core/option-type.js").Option<"big" | "little" | "big-endian" | "little-endian", "big" | "little" | "big-endian" | "little-endian", "optional">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, never>;
