import { type Pin } from '../../checksums/pin.js';
export declare const download: import("../../core/command.js").Command<{
    retries: import("../../core/option-type.js").Option<number, number, "defaulted">;
    timeout: import("../../core/option-type.js").Option<number, number, "optional">;
    inactivityTimeout: import("../../core/option-type.js").Option<number, number, "defaulted">;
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
    url: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "required">;
    path: import("../../core/option-type.js").Option<string, string, "optional">;
    expectedHash: import("../../core/option-type.js").Option<Pin, string, "optional">;
    expectedMd5: import("../../core/option-type.js").Option<Pin, string, "optional">;
    checksumFile: import("../../core/option-type.js").Option<string, string, "optional">;
    extractTo: import("../../core/option-type.js").Option<string, string, "optional">;
    stripComponents: import("../../core/option-type.js").Option<number, number, "optional">;
    addToPath: import("../../core/option-type.js").Option<readonly string[], string | readonly string[], "defaulted">;
    cache: import("../../core/option-type.js").Option<boolean, boolean, "defaulted">;
    cacheDir: import("../../core/option-type.js").Option<string, string, "optional">;
    rangeStart: import("../../core/option-type.js").Option<number, number, "optional">;
    rangeEnd: import("../../core/option-type.js").Option<number, number, "optional">;
}, {
    status: import("../../core/outputs.js").Output<number>;
    log: import("../../core/outputs.js").Output<string>;
    path: import("../../core/outputs.js").Output<string | undefined>;
    hash: import("../../core/outputs.js").Output<string>;
    size: import("../../core/outputs.js").Output<number>;
    source: import("../../core/outputs.js").Output<string>;
    cacheHit: import("../../core/outputs.js").Output<boolean>;
    destination: import("../../core/outputs.js").Output<string | undefined>;
}>;
