export declare const makeDirectory: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
}, {}>;
