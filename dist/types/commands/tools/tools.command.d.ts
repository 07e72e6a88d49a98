/** One tool in the output `tools`. */
export type ToolRow = {
    readonly version: string | undefined;
    readonly tag: string | undefined;
    readonly directory: string;
    readonly programs: readonly string[];
    readonly hash: string;
    readonly source: string;
};
export declare const setup: import("../../core/command.js").Command<{
    timeout: import("../../core/option-type.js").Option<number, number, "optional">;
    retries: import("../../core/option-type.js").Option<number, number, "defaulted">;
    inactivityTimeout: import("../../core/option-type.js").Option<number, number, "defaulted">;
    showProgress: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    netrc: import("../../core/option-type.js").Option<"IGNORED" | "OPTIONAL" | "REQUIRED", "optional" | "required" | "IGNORED" | "OPTIONAL" | "REQUIRED" | "ignored", "defaulted">;
    netrcFile: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    tlsVerify: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    tlsVersion: import("../../core/option-type.js").Option<"1.0" | "1.1" | "1.2" | "1.3", "1.0" | "1.1" | "1.2" | "1.3", "defaulted">;
    tlsCainfo: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    cache: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    cacheTimeout: import("../../core/option-type.js").Option<number, number, "defaulted">;
    cacheDir: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    names: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    tools: import("../../core/option-type.js").Option<string, string, "optional">;
    toolsFile: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    platform: import("../../core/option-type.js").Option<string, string, "optional">;
    destination: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    requirePin: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    token: import("../../core/option-type.js").Option<string | undefined, string, "optional">;
}, {
    programs: import("../../core/outputs.js").Output<string[]>;
    tools: import("../../core/outputs.js").Output<Record<string, ToolRow>>;
}, "guessesScheme" | "takesUrlsLiterally" | "readsUpperCaseHttpProxy" | "distrustsStatus">;
export declare const pin: import("../../core/command.js").Command<{
    timeout: import("../../core/option-type.js").Option<number, number, "optional">;
    retries: import("../../core/option-type.js").Option<number, number, "defaulted">;
    inactivityTimeout: import("../../core/option-type.js").Option<number, number, "defaulted">;
    showProgress: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    netrc: import("../../core/option-type.js").Option<"IGNORED" | "OPTIONAL" | "REQUIRED", "optional" | "required" | "IGNORED" | "OPTIONAL" | "REQUIRED" | "ignored", "defaulted">;
    netrcFile: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    tlsVerify: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    tlsVersion: import("../../core/option-type.js").Option<"1.0" | "1.1" | "1.2" | "1.3", "1.0" | "1.1" | "1.2" | "1.3", "defaulted">;
    tlsCainfo: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    names: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    toolsFile: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    check: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    token: import("../../core/option-type.js").Option<string | undefined, string, "optional">;
}, {
    path: import("../../core/outputs.js").Output<string>;
    changed: import("../../core/outputs.js").Output<boolean>;
}, "guessesScheme" | "takesUrlsLiterally" | "readsUpperCaseHttpProxy" | "distrustsStatus">;
