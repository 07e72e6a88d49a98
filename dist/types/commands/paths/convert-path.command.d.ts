export declare const toCmakePath: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<string, string, "required">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, never>;
export declare const toNativePath: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<string, string, "required">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, never>;
