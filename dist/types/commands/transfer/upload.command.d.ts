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
        verbatim?: boolean;
        secrets?: (item: string) => readonly string[];
        repeated?: boolean;
        allowEmpty?: boolean;
        shape: "flag" | "boolean" | "single" | "list";
        form: string;
        parse: (input: unknown, dialect: import("../../core/option-type.js").Dialect) => number;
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
    netrcFile: import("../../core/option-type.js").Option<string, string, "optional">;
    tlsVerify: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    tlsVersion: import("../../core/option-type.js").Option<"1.0" | "1.1" | "1.2" | "1.3", "1.0" | "1.1" | "1.2" | "1.3", "defaulted">;
    tlsCainfo: import("../../core/option-type.js").Option<string, string, "optional">;
    path: import("../../core/option-type.js").Option<string, string, "required">;
    url: import("../../core/option-type.js").Option<string, string, "required">;
}, {
    status: import("../../core/outputs.js").Output<number>;
    log: import("../../core/outputs.js").Output<string>;
}>;
