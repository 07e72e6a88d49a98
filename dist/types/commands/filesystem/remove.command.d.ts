export declare const remove: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
}, {}>;
export declare const removeRecurse: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
}, {}>;
