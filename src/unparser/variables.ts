import { anyOf } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS } from "../ast/schema/schema.js";
import { isNumberedParameter } from "../lexer/scope.js";
import { refuse } from "./error.js";
import {
  BACK_REFERENCE,
  checkedName,
  CLASS_VARIABLE,
  GLOBAL_VARIABLE,
  INSTANCE_VARIABLE,
  labelledLocalName,
  localName,
  READABLE_GLOBAL,
  refuseName,
} from "./names.js";
import { Hazard } from "./output.js";
import type { Printer } from "./printer.js";

export type SigilVariable = NodeOf<"ivar" | "cvar" | "gvar" | "nth_ref" | "back_ref">;

/** Ruby reads a larger group number as nil, and Prism's tree has 0 for it. */
const NO_SUCH_GROUP = 2 ** 31;

export const isSigilVariable = anyOf("ivar", "cvar", "gvar", ...GROUPS.matchReference);

export function variableName(node: SigilVariable | NodeOf<"ivasgn" | "cvasgn" | "gvasgn">): string {
  switch (node.type) {
    case "ivar":
    case "ivasgn":
      return checkedName(node, node.name, INSTANCE_VARIABLE, "an instance variable");
    case "cvar":
    case "cvasgn":
      return checkedName(node, node.name, CLASS_VARIABLE, "a class variable");
    case "gvar":
      // The references have a `gvar` for any of them in `"#$&"`, `alias $1 $a` and `def $1.a`.
      return checkedName(node, node.name, READABLE_GLOBAL, "a global variable");
    case "gvasgn":
      return checkedName(node, node.name, GLOBAL_VARIABLE, "a global variable");
    case "back_ref":
      return checkedName(node, node.name, BACK_REFERENCE, "a back reference");
    case "nth_ref":
      if (node.number < 0) refuse(node, "the number of a group cannot be negative");
      return `$${node.number === 0 ? NO_SUCH_GROUP : node.number}`;
  }
}

export function printVariable(printer: Printer, node: SigilVariable): void {
  printer.out.write(variableName(node));
}

export function printLocal(printer: Printer, node: NodeOf<"lvar">): void {
  printer.out.write(localName(node, node.name));
  printer.locals.read(node);
  // Alone on a line it would end the program.
  if (node.name === "__END__") printer.out.expect(Hazard.OpenEnd);
}

/** Declares a local that is assigned or is a parameter, and gives its name. */
export function declaredName(printer: Printer, node: Node, name: string): string {
  if (printer.version >= 30 && isNumberedParameter(name)) refuseName(node, name, "a local variable");
  printer.locals.declare(name);
  return localName(node, name);
}

/** The same for a keyword parameter or the key of a pattern, with its colon. */
export function declaredLabel(printer: Printer, node: Node, name: string): string {
  printer.locals.declare(name);
  return `${labelledLocalName(node, name)}:`;
}
