// One walk that gathers the facts of a file.
import type { Node } from "../../ast/nodes.js";
import type { ParseResult } from "../../parser/result.js";
import type { NameTable } from "../names/table.js";
import { visitSuper } from "./values/arguments.js";
import { visitBlock, visitNext } from "./blocks.js";
import { visitBlockPass, visitCall, visitIndex } from "./calls.js";
import { Collector, type Details } from "./collector.js";
import { visitInterpolated } from "./libraries/computed.js";
import { visitConstant, visitConstantAssignment, visitModule, visitSingletonClass } from "./constants.js";
import { topContext } from "./context.js";
import { visitAlias, visitDef, visitUndef } from "./methods.js";
import { visitAssignment, visitParameter, visitVariable } from "./variables.js";
import { visitLocal, visitYield } from "./values/yields.js";

export function collect(path: string, parsed: ParseResult, table: NameTable, details: Details | null): Collector {
  const collector = new Collector(path, table, topContext(parsed.template !== undefined), details);
  if (parsed.ast !== null) collector.walk(parsed.ast, visit);
  return collector;
}

function visit(collector: Collector, node: Node): boolean | void {
  switch (node.type) {
    case "send":
    case "csend":
      return visitCall(collector, node);
    case "const":
      return visitConstant(collector, node);
    case "lvar":
      return visitLocal(collector, node);
    case "dstr":
      return visitInterpolated(collector, node);
    case "yield":
      return visitYield(collector, node);
    case "ivar":
    case "cvar":
    case "gvar":
      return visitVariable(collector, node);
    case "lvasgn":
    case "ivasgn":
    case "cvasgn":
    case "gvasgn":
      return visitAssignment(collector, node);
    case "arg":
    case "optarg":
    case "restarg":
    case "kwarg":
    case "kwoptarg":
    case "kwrestarg":
    case "blockarg":
    case "shadowarg":
      return visitParameter(collector, node);
    case "match_var":
      collector.series.end(node, collector.context);
      return collector.context.locals.assign(node.name, null);
    case "def":
    case "defs":
      return visitDef(collector, node);
    case "block":
    case "numblock":
    case "itblock":
      return visitBlock(collector, node);
    case "index":
    case "indexasgn":
      return visitIndex(collector, node);
    case "block_pass":
      return visitBlockPass(collector, node);
    case "next":
      visitNext(collector, node);
      return void collector.series.jumps.push(node.end);
    case "break":
    case "redo":
    case "retry":
      return void collector.series.jumps.push(node.end);
    case "return":
      collector.series.jumps.push(node.end);
      return void collector.context.method?.returned.push(collector.values.ofJump(node, collector.context));
    case "super":
    case "zsuper":
      return visitSuper(collector, node);
    case "class":
    case "module":
      return visitModule(collector, node);
    case "sclass":
      return visitSingletonClass(collector, node);
    case "casgn":
      return visitConstantAssignment(collector, node);
    case "alias":
      return visitAlias(collector, node);
    case "undef":
      return visitUndef(collector, node);
  }
}
