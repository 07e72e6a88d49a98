export declare const touch: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
}, {}>;
export declare const touchNocreate: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
}, {}>;
