/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

/** The version of rubyast, such as `"0.3.0"`. */
export const VERSION: string = PACKAGE_VERSION;
