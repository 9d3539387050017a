// A class, a module or another constant as the whole project has it. There is one object for each.
import type { Owner } from "../types.js";

type Role = "named" | "anonymous" | "singleton" | "includer";

export class Namespace {
  private children: Map<string, Namespace> | null = null;
  private ownSingleton: Namespace | null = null;
  private ownIncluder: Namespace | null = null;

  constructor(
    /** As Ruby prints it. */
    readonly name: string,
    /** The name under which its facts are filed. */
    readonly shortName: string,
    readonly role: Role,
    /** The namespace that it is in, or the module whose singleton class or includer it is. */
    readonly parent: Namespace | null,
  ) {}

  get isTop(): boolean {
    return this.parent === null && this.role === "named";
  }

  get singleton(): Namespace {
    return (this.ownSingleton ??= new Namespace(`#<Class:${this.name}>`, this.shortName, "singleton", this));
  }

  /** What the module's `included` hook adds to a class is taken as a module, which comes with this one. */
  get includer(): Namespace {
    return (this.ownIncluder ??= new Namespace(this.name, this.shortName, "includer", this));
  }

  /** The class or module whose singleton class this is. */
  get attached(): Namespace | null {
    return this.role === "singleton" ? this.parent : null;
  }

  /** Itself, or the class or module of which it is the singleton class or the includer. */
  get base(): Namespace {
    return this.parent === null || this.role === "named" ? this : this.parent.base;
  }

  get owner(): Owner {
    return { name: (this.attached ?? this).name, isSingleton: this.attached !== null };
  }

  /** The constant of that name in it, be it defined or not. */
  child(name: string): Namespace {
    if (this.isTop && name === "Object") return this;
    let child = this.children?.get(name);
    if (child === undefined) {
      child = new Namespace(this.isTop ? name : `${this.name}::${name}`, name, "named", this);
      (this.children ??= new Map()).set(name, child);
    }
    return child;
  }
}

/** The `A` of `#<Class:A>`. */
export function attachedNameOf(fullName: string): string | undefined {
  return /^#<Class:(.*)>$/s.exec(fullName)?.[1];
}

/** All the namespaces of one project. */
export class Namespaces {
  readonly top = new Namespace("Object", "Object", "named", null);
  /** An ancestor or an owner that is computed when the program runs. */
  readonly unknown = new Namespace("#<unknown>", "#<unknown>", "anonymous", null);
  private readonly anonymousByName = new Map([[this.unknown.name, this.unknown]]);

  anonymous(name: string): Namespace {
    const namespace = this.anonymousByName.get(name) ?? new Namespace(name, name, "anonymous", null);
    this.anonymousByName.set(name, namespace);
    return namespace;
  }

  named(fullName: string): Namespace {
    const head = fullName.slice(0, fullName.lastIndexOf(">") + 1);
    const attached = attachedNameOf(head);
    const root =
      attached !== undefined ? this.named(attached).singleton : head === "" ? this.top : this.anonymous(head);
    return (fullName.slice(head.length).match(/[^:]+/g) ?? []).reduce((outer, name) => outer.child(name), root);
  }

  of({ name, isSingleton }: Owner): Namespace {
    return isSingleton ? this.named(name).singleton : this.named(name);
  }
}
