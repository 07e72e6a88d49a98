export declare const remove: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
}, {}, "failsOnLeftovers">;
export declare const removeRecurse: import("../../core/command.js").Command<{
    paths: import("../../core/option-type.js").Option<readonly import("../../core/path.js").Path[], string | readonly string[], "required">;
}, {}, "failsOnLeftovers">;
