export declare const touch: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
}, {}, never>;
export declare const touchNocreate: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
}, {}, never>;
