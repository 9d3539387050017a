// The methods of Ruby that more than one folder knows by name.

export const VISIBILITIES: ReadonlySet<string> = new Set(["public", "protected", "private", "module_function"]);

/** These call the method that their first argument names. */
export const SENDERS: readonly string[] = ["send", "__send__", "public_send", "try", "try!"];
