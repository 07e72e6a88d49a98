export declare const relativePath: import("../../core/command.js").Command<{
    directory: import("../../core/option-type.js").Option<string, string, "required">;
    path: import("../../core/option-type.js").Option<string, string, "required">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}>;
