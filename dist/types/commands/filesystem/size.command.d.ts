export declare const size: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<string, string, "required">;
}, {
    size: import("../../core/outputs.js").Output<number>;
}>;
