// What the command writes into the page.
import type { AnyRubyVersion, TemplateLanguage } from "../index.js";

/** The part of the node schema that the page shows. */
export interface NodeDescription {
  readonly meaning: string;
  readonly example: string;
  readonly note?: string;
  readonly fields: Readonly<Record<string, string>>;
  readonly forms?: readonly string[];
}

export type Schema = Readonly<Record<string, NodeDescription>>;

/** Code, and how to read it. */
export interface Code {
  readonly text: string;
  readonly ruby: AnyRubyVersion;
  readonly template?: TemplateLanguage;
  /** As it was given to the command. Absent for code that is from no file. */
  readonly path?: string;
  readonly encoding?: string;
}

export interface PageData {
  readonly version: string;
  readonly rubyVersions: readonly AnyRubyVersion[];
  readonly defaultRuby: AnyRubyVersion;
  readonly schema: Schema;
  /** The version that the page starts with. */
  readonly ruby: AnyRubyVersion;
  /** Without any, the page starts with an example. */
  readonly code: Code | null;
}
