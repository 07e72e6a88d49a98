export declare const read: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    offset: import("../../core/option-type.js").Option<number, number, "defaulted">;
    limit: import("../../core/option-type.js").Option<number, number, "optional">;
    hex: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    encoding: import("../../core/option-type.js").Option<string, string, "optional">;
}, {
    content: import("../../core/outputs.js").Output<string>;
}, "decodes">;
