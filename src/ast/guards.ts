// The tests for groups of types that the library exports. Each takes what a field or `children` can hold.
import { anyOf, type NodeIn } from "./groups.js";
import { isNode } from "./node.js";
import { type Group, GROUPS } from "./schema/schema.js";

function guardFor<Name extends Group>(name: Name): (value: unknown) => value is NodeIn<Name> {
  const isMember = anyOf(...GROUPS[name]);
  return (value): value is NodeIn<Name> => isNode(value) && isMember(value);
}

/** `int`, `float`, `rational` or `complex`. */
export const isNumeric = guardFor("numeric");
/** A literal in parts: `dstr`, `dsym`, `xstr` or `regexp`. */
export const isInterpolated = guardFor("interpolated");
/** A number, string, symbol, command or regexp, or a keyword such as `__FILE__`. */
export const isLiteral = guardFor("literal");
/** A read of a local, instance, class or global variable. */
export const isVariable = guardFor("variable");
/** `irange` or `erange`. */
export const isRange = guardFor("range");
/** `and` or `or`. */
export const isLogical = guardFor("logical");
/** What a hash holds: a pair or a double splat. */
export const isAssociation = guardFor("association");
/** An assignment to a local, instance, class or global variable. */
export const isVariableAssignment = guardFor("variableAssignment");
/** `a += b`, `a &&= b` or `a ||= b`. */
export const isOperatorAssignment = guardFor("operatorAssignment");
/** A method call by `.`, by `&.` or without a receiver: `send` or `csend`. */
export const isSend = guardFor("send");
/** What takes arguments: `send`, `csend`, `super` or `yield`. */
export const isCall = guardFor("call");
/** A call with its block: `block`, `numblock` or `itblock`. */
export const isBlock = guardFor("block");
/** A method definition: `def` or `defs`. */
export const isDef = guardFor("def");
/** The definition of a method, class or module. */
export const isDefinition = guardFor("definition");
/** A parameter with a field `name`, which is null in one such as a bare `*`. */
export const isNamedParameter = guardFor("namedParameter");
/** Any parameter but an `mlhs`. */
export const isParameter = guardFor("parameter");
/** `while`, `until` or `for`, in any spelling. */
export const isLoop = guardFor("loop");
/** `return`, `break`, `next`, `redo` or `retry`. */
export const isJump = guardFor("jump");
/** A `when`, `in` or `rescue` clause. */
export const isClause = guardFor("clause");
/** `a in b` or `a => b`. */
export const isPatternTest = guardFor("patternTest");
/** A pattern for an array or a hash. */
export const isListPattern = guardFor("listPattern");
