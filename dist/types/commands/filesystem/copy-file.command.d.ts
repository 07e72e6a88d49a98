export declare const copyFile: import("../../core/command.js").Command<{
    source: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    destination: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    onlyIfDifferent: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    inputMayBeRecent: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    path: import("../../core/outputs.js").Output<string>;
}, never>;
