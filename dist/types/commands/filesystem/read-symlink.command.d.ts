export declare const readSymlink: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
}, {
    target: import("../../core/outputs.js").Output<string>;
}, never>;
