export declare const timestamp: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    format: import("../../core/option-type.js").Option<string, string, "optional">;
    utc: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
}, {
    timestamp: import("../../core/outputs.js").Output<string>;
}, "knowsAllZones">;
