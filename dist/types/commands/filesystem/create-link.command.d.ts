export declare const createLink: import("../../core/command.js").Command<{
    source: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    destination: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    symbolic: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    copyOnError: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, never>;
