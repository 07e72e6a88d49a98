import { type PairsInput } from '../../core/options.js';
export declare const upload: import("../../core/command.js").Command<{
    inactivityTimeout: {
        default: number;
        types?: {
            value: number;
            input: number;
            presence: "defaulted";
        } | undefined;
        help: string;
        required?: boolean;
        keyword?: string;
        variable?: string;
        environment?: string;
        verbatim?: boolean | "line";
        warnsIfEmpty?: string;
        secrets?: (item: string) => readonly string[];
        repeated?: boolean;
        stream?: "input" | "output";
        allowEmpty?: boolean;
        shape: "flag" | "boolean" | "single" | "list";
        form: string;
        parse: (input: unknown, dialect: import("../../core/option-type.js").Dialect, resolvePath: import("../../core/path.js").PathResolver) => number;
        isPath?: boolean;
    };
    retries: import("../../core/option-type.js").Option<number, number, "defaulted">;
    timeout: import("../../core/option-type.js").Option<number, number, "optional">;
    showProgress: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    userpwd: import("../../core/option-type.js").Option<string, string, "optional">;
    httpheader: import("../../core/option-type.js").Option<readonly {
        readonly name: string;
        readonly value: string | undefined;
    }[], string | readonly string[], "defaulted">;
    netrc: import("../../core/option-type.js").Option<"IGNORED" | "OPTIONAL" | "REQUIRED", "optional" | "required" | "IGNORED" | "OPTIONAL" | "REQUIRED" | "ignored", "defaulted">;
    netrcFile: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    tlsVerify: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    tlsVersion: import("../../core/option-type.js").Option<"1.0" | "1.1" | "1.2" | "1.3", "1.0" | "1.1" | "1.2" | "1.3", "defaulted">;
    tlsCainfo: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "optional">;
    path: import("../../core/option-type.js").Option<import("../../core/path.js").Path, string, "required">;
    url: import("../../core/option-type.js").Option<string, string, "required">;
    method: import("../../core/option-type.js").Option<"PUT" | "POST", "PUT" | "POST" | "put" | "post", "optional">;
    form: import("../../core/option-type.js").Option<readonly (readonly [string, string])[], PairsInput, "defaulted">;
    formFile: import("../../core/option-type.js").Option<string, string, "optional">;
}, {
    status: import("../../core/outputs.js").Output<number>;
    log: import("../../core/outputs.js").Output<string>;
}, "guessesScheme" | "takesUrlsLiterally" | "readsUpperCaseHttpProxy" | "distrustsStatus">;
