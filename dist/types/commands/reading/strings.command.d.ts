export declare const strings: import("../../core/command.js").Command<{
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    regex: import("../../core/option-type.js").Option<string, string, "optional">;
    lengthMinimum: import("../../core/option-type.js").Option<number, number, "optional">;
    lengthMaximum: import("../../core/option-type.js").Option<number, number, "optional">;
    limitCount: import("../../core/option-type.js").Option<number, number, "optional">;
    limitInput: import("../../core/option-type.js").Option<number, number, "optional">;
    limitOutput: import("../../core/option-type.js").Option<number, number, "optional">;
    newlineConsume: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    noHexConversion: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    encoding: import("../../core/option-type.js").Option<string, string, "optional">;
}, {
    strings: import("../../core/outputs.js").Output<string[]>;
    count: import("../../core/outputs.js").Output<number>;
    matches: import("../../core/outputs.js").Output<string[]>;
}, "decodes">;
