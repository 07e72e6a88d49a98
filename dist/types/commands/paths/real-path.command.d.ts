export declare const realPath: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    baseDirectory: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    expandTilde: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, never>;
