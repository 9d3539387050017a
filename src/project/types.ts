// What a project answers. A mention is what one file says; a declaration is what several of them mean together.
import type { ParseResult } from "../parser/result.js";
import type { SearchedProject } from "../search/meanings.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { Outline, OutlinedFile } from "./file.js";

/** One file of a project. Its name tells whether it is a template. */
export interface ProjectFile {
  /** From the project's folder, with slashes. */
  readonly path: string;
  readonly input: string | Uint8Array;
}

/** A new or changed file, or with null one that is gone. A move is two changes. */
export interface ProjectChange {
  readonly path: string;
  readonly input: string | Uint8Array | null;
}

/** What a name is the name of. */
export type NameKind = "constant" | "method" | "instance variable" | "class variable" | "global variable";

/** The instances of a class or module, or with `isSingleton` that class or module itself. The top level is `Object`. */
export interface Owner {
  /** One without a name, such as a group of RSpec examples, is called after its place: `#<spec/a_spec.rb:0-12>`. */
  readonly name: string;
  readonly isSingleton: boolean;
}

/** One thing that has a name: `Depot::Crate`, `Crate#seal`, the `@lid` of a `Crate`. */
export interface Declaration {
  readonly kind: NameKind;
  /** A constant has its full name, and a variable its sigil. */
  readonly name: string;
  /** Null for a constant and for a global variable, and where it is unknown. */
  readonly owner: Owner | null;
}

/** How a name is written where a library reads it from a symbol or a string. */
export interface Spelling {
  /** The name is `prefix`, the text of the range, and `suffix`: `attr_writer :a` has the suffix `=`. */
  readonly prefix: string;
  readonly suffix: string;
  /** The library computes the name, as `Crate` from `has_many :crates`, so the text cannot be spelled anew. */
  readonly isDerived: boolean;
}

/** One place that has a name. The range is the name alone: `A::B` is two mentions, `a.b = 1` has the range of `b`, and `a.()` an empty one. */
export interface Mention extends Range {
  readonly path: string;
  readonly kind: NameKind;
  /** Without a namespace: `Crate`, `seal=`, `@lid`. */
  readonly name: string;
  /** Each assignment to a variable is a definition. */
  readonly role: "definition" | "reference";
  /** The whole class, `def`, assignment or call. For a constant that is read, its path up to this name. */
  readonly extent: Range;
  /** The receiver of a call, or what stands before the `::` of a constant. */
  readonly receiver: Range | null;
  /** Null for Ruby's own syntax. */
  readonly spelling: Spelling | null;
  /** For a constant, its full name. One that the project does not define means what it spells. Null if that is unknown. */
  readonly constant: string | null;
  /** Whose method or variable it defines, or on what it is called or read. Null if that is unknown. */
  readonly owner: Owner | null;
  /** It defines a method that calls `super`. */
  readonly callsSuper: boolean;
}

/** Does a mention mean a given declaration? */
export type Verdict = "ours" | "another's" | "unsure";

/** A mention of a declaration's name, and whether it means that declaration. */
export interface Use {
  readonly mention: Mention;
  readonly verdict: Verdict;
}

/** A definition of a class, a module, another constant or a method. The range is its name. */
export interface Definition extends Range {
  readonly path: string;
  readonly type: "class" | "module" | "constant" | "method";
  /** `Depot::Crate`, `Depot::Crate#seal` or `Depot::Crate.build`. The name alone if its owner is unknown. */
  readonly fullName: string;
  readonly extent: Range;
}

/** The names of many files, and what they mean. It never changes: `with` gives another. Lists are in the order of the files. */
export interface Project extends SearchedProject {
  /** The files with syntax errors. What could be read of them is indexed. */
  readonly brokenPaths: readonly string[];
  /** Null for a file that the project lacks. */
  sourceOf(path: string): Source | null;
  /** Parses the file as it was indexed. The tree is not kept. */
  parse(path: string): ParseResult | null;
  /** The project after some changes. It costs what the changed files cost. */
  with(changes: Iterable<ProjectChange>): Project;

  /** The full name of the constant whose own name starts at `offset`. Null if the project does not define it. */
  constantAt(path: string, offset: number): string | null;
  /** What `B::C` or `::C` would mean at `offset`, as `constant` of a mention has it. */
  resolveConstant(spelling: string, path: string, offset: number): string | null;
  /** By a definition in a file, or as a folder under an autoload root. */
  definesConstant(fullName: string): boolean;
  /** The classes and modules whose bodies are around `offset`, innermost first. `class A::B` gives one. */
  nestingAt(path: string, offset: number): readonly string[];
  /** In Ruby's order, with the owner itself. One from a gem is known by its name, and its own ancestors are not. */
  ancestorsOf(owner: Owner): readonly Owner[];
  /** The full names of the classes and modules that have this one among their ancestors, without itself. */
  descendantsOf(fullName: string): readonly string[];

  /** What `Crate`, `Depot::Crate`, `::Crate`, `Crate#seal`, `Crate.build`, `seal`, `Crate#@lid` or `@lid` can name. */
  declarationsNamed(written: string): readonly Declaration[];
  /** What the name at or around `offset` means. Several for an unsure call. */
  declarationsAt(path: string, offset: number): readonly Declaration[];
  /** A method with those that override it or that it overrides in the project, and so on. For all else, itself. */
  familyOf(declaration: Declaration): readonly Declaration[];
  /** Each mention of the name, definitions too, with its verdict on the declaration's family. */
  usesOf(declaration: Declaration): readonly Use[];
  /** Of one file, or of all. */
  definitions(path?: string): readonly Definition[];
  /** Those of one constant: a class has one for each time that it is opened. */
  definitionsOf(fullName: string): readonly Definition[];
  /** The mentions of a name without a namespace, of whatever kind and meaning. */
  mentionsOf(name: string): readonly Mention[];
  /** In source order. */
  mentionsIn(path: string): readonly Mention[];

  /** @internal Those of them that are constants, which need no parse. */
  constantsIn(path: string): readonly Mention[];
  /** @internal The symbols and strings that get to a place like `send(name)`, once for each such place. */
  passedUsesOf(declaration: Declaration): readonly Use[];
  /** @internal False in a class that may descend from `BasicObject` alone, where `A` does not find `::A`. */
  seesTopLevelAt(path: string, offset: number): boolean;
  /** @internal What indexing makes of a file, which a cache can keep. */
  outlineOf(file: ProjectFile): Outline;
  /** @internal As `with`, for files that were indexed before. */
  withOutlines(files: readonly OutlinedFile[]): Project;
}
