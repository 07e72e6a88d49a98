export declare const makeDirectory: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
}, {}, never>;
