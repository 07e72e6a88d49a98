export declare const relativePath: import("../../core/command.js").Command<{
    directory: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, "needsAbsolute">;
