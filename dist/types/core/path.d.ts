/** The value of a path option. It is resolved once, when the operation is prepared. */
export interface Path {
    /** As typed, for messages. Only in a script can it be empty. */
    readonly name: string;
    /** `name` with its `~` replaced, for the few commands that store or show a path as it was written. */
    readonly expanded: string;
    /** Absolute. If it is in the working directory, it starts with `context.directory`, however it was spelled. */
    readonly place: string;
    /** It is `-`, for an option that takes a standard stream. */
    readonly isStandardStream?: boolean;
}
export type PathResolver = (name: string) => Path;
/** A script may pass an empty name, from a variable that is not set. It must not stand for the working directory. */
export declare function checkNamed(name: string): string;
export declare function placeOfNamed({ name, place }: Path): string;
export declare function isPath(value: unknown): value is Path;
