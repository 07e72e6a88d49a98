export declare const size: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
}, {
    size: import("../../core/outputs.js").Output<number>;
}, never>;
