import { isMalformed } from "../build.js";
import { capturedLocals } from "./captures.js";
import type { NodeIn } from "../groups.js";
import type { NodeOf } from "../node.js";
import type { Node } from "../nodes.js";
import type { Local, LocalKind, Scope, ScopeAnalysis, ScopeKind, ScopeOptions } from "./types.js";
import { pushChildNodes } from "../walk.js";

export const LAST_NUMBERED_PARAMETER = 9;

/** Finds the scopes and locals of any tree, parsed or built, as Ruby finds them when it reads the source. */
export function analyzeScopes(root: Node | null, options: ScopeOptions = {}): ScopeAnalysis {
  const { frames, shadowedCalls, undeclaredReads } = new ScopeWalk(options, null).run(root);
  let moments: Map<Node, Moment> | null = null;

  // An entry for every node costs more than the analysis, so a second walk makes them when first asked.
  function momentOf(node: Node): Moment {
    if (moments === null) new ScopeWalk(options, (moments = new Map())).run(root);
    const moment = moments.get(node);
    if (moment === undefined) throw new RangeError(`this \`${node.type}\` node is not in the analysed tree`);
    return moment;
  }

  return {
    scopes: frames.map((frame) => frame.scope),
    shadowedCalls,
    undeclaredReads,
    scopeAt: (node) => frames[momentOf(node).frameIndex].scope,
    localAt(node, name) {
      const { frameIndex, time } = momentOf(node);
      return lookUp(frames[frameIndex], name, time);
    },
  };
}

/** Whether the source of a parsed `if`, `while` or `until` has the body first. */
export function hasModifierForm(node: Node): boolean {
  if (node.type === "if") return node.form === "ifModifier" || node.form === "unlessModifier";
  return (node.type === "while" || node.type === "until") && node.form === "modifier";
}

interface OpenLocal extends Local {
  readonly writes: Node[];
  readonly reads: Node[];
}

interface Binding {
  readonly local: OpenLocal;
  /** How many locals of the tree were declared before it. */
  readonly time: number;
  /** The implicit `it`, where the block goes on to assign a variable of that name. */
  readonly earlier: Binding | undefined;
}

interface Frame {
  readonly index: number;
  readonly scope: Scope & { readonly locals: Local[] };
  /** Null until it has one, as many never do. */
  bindings: Map<string, Binding> | null;
  /** The frame whose locals this one sees. */
  readonly visible: Frame | null;
}

interface Moment {
  readonly frameIndex: number;
  readonly time: number;
}

function lookUp(innermost: Frame, name: string, time: number): OpenLocal | null {
  for (let frame: Frame | null = innermost; frame !== null; frame = frame.visible) {
    let binding = frame.bindings?.get(name);
    while (binding !== undefined && binding.time >= time) binding = binding.earlier;
    if (binding === undefined) continue;
    // Each block has its own `it`.
    if (frame === innermost || binding.local.kind !== "implicit" || name !== "it") return binding.local;
  }
  return null;
}

type Step = Node | (() => void) | null;

class ScopeWalk {
  readonly frames: Frame[] = [];
  readonly shadowedCalls = new Set<Node>();
  readonly undeclaredReads = new Set<Node>();
  /** What is left to do, last first. */
  private readonly pending: Step[] = [];
  private readonly isModifier: (node: Node) => boolean;
  private readonly skippedMethods: ScopeOptions["skippedMethods"];
  private frame: Frame;
  private time = 0;

  constructor(
    options: ScopeOptions,
    private readonly moments: Map<Node, Moment> | null,
  ) {
    this.isModifier = options.isModifier ?? hasModifierForm;
    this.skippedMethods = options.skippedMethods;
    this.frame = this.newFrame("top", null, null);
    for (const name of new Set(options.scopes?.flat())) this.declare(name, "outer", null);
  }

  run(root: Node | null): this {
    const { pending, moments } = this;
    pending.push(root);
    for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
      if (typeof step === "function") {
        step();
      } else if (step !== null) {
        moments?.set(step, { frameIndex: this.frame.index, time: this.time });
        if (isMalformed(step)) pushChildNodes(step, pending);
        else this.visit(step);
      }
    }
    return this;
  }

  private visit(node: Node): void {
    const pending = this.pending;
    switch (node.type) {
      case "send":
        for (let index = node.args.length - 1; index >= 0; index--) pending.push(node.args[index]);
        if (node.receiver !== null) pending.push(node.receiver);
        else if (this.find(node.methodName) !== null) this.shadowedCalls.add(node);
        return;
      case "lvar":
        return this.read(node);
      case "str":
      case "sym":
      case "int":
        return;
      case "lvasgn":
      case "match_var":
        this.assign(node.name, node);
        break;
      case "arg":
      case "optarg":
      case "restarg":
      case "kwarg":
      case "kwoptarg":
      case "kwrestarg":
      case "blockarg":
      case "shadowarg":
      case "procarg0":
        if (node.name !== null) this.bindParameter(node.name, node);
        break;
      case "block":
        this.pushScope("block", node, node.params);
        return void pending.push(node.call);
      case "numblock":
      case "itblock":
        this.pushScope("block", node, () => this.bindImplicitParameters(node));
        return void pending.push(node.call);
      case "def":
      case "defs":
        if (this.skippedMethods?.has(node)) return;
        this.pushScope("def", node, node.params);
        return void (node.type === "defs" && pending.push(node.definee));
      case "class":
        this.pushScope("class", node, null);
        return void pending.push(node.superclass, node.name);
      case "module":
        this.pushScope("module", node, null);
        return void pending.push(node.name);
      case "sclass":
        this.pushScope("sclass", node, null);
        return void pending.push(node.definee);
      case "if":
        return this.visitConditional(node);
      case "while":
      case "until":
        if (!this.isModifier(node)) break;
        return void pending.push(node.condition, node.body);
      case "while_post":
      case "until_post":
        return void pending.push(node.condition, node.body);
      case "op_asgn":
      case "and_asgn":
      case "or_asgn": {
        const target = node.target;
        return void pending.push(node.value, target.type === "lvasgn" ? () => this.read(target) : null, target);
      }
      case "match_with_lvasgn":
        pending.push(() => capturedLocals(node.regexp).forEach((name) => this.assign(name, node)));
        break;
    }
    pushChildNodes(node, pending);
  }

  private visitConditional(node: NodeOf<"if">): void {
    const { condition, ifTrue, ifFalse } = node;
    if (this.isModifier(node)) this.pending.push(condition, ifFalse, ifTrue);
    else if (node.form === "unless") this.pending.push(ifTrue, ifFalse, condition);
    else this.pending.push(ifFalse, ifTrue, condition);
  }

  /** Pushes what is inside the scope. What is pushed after it stands outside, and comes first. */
  private pushScope(kind: ScopeKind, node: NodeIn<"block" | "definition">, parameters: Step): void {
    const outer = this.frame;
    const enter = (): void => void (this.frame = this.newFrame(kind, node, outer));
    const leave = (): void => void (this.frame = outer);
    this.pending.push(leave, node.body, parameters, enter);
  }

  private newFrame(kind: ScopeKind, node: Node | null, outer: Frame | null): Frame {
    const scope = { kind, node, parent: outer?.scope ?? null, locals: [] };
    const frame = { index: this.frames.length, scope, bindings: null, visible: kind === "block" ? outer : null };
    this.frames.push(frame);
    return frame;
  }

  private find(name: string): OpenLocal | null {
    return lookUp(this.frame, name, this.time);
  }

  private read(node: NodeOf<"lvar" | "lvasgn">): void {
    const local = this.find(node.name);
    if (local === null) this.undeclaredReads.add(node);
    else local.reads.push(node);
  }

  private assign(name: string, node: Node): void {
    const local = this.find(name);
    if (local === null || local.kind === "implicit") this.declare(name, "variable", node);
    else local.writes.push(node);
  }

  /** `|_, _|` is one local. */
  private bindParameter(name: string, node: Node): void {
    const repeated = this.frame.bindings?.get(name);
    if (repeated === undefined) this.declare(name, "parameter", node);
    else repeated.local.writes.push(node);
  }

  private bindImplicitParameters(node: NodeOf<"numblock" | "itblock">): void {
    if (node.type === "itblock") return this.declare(node.name, "implicit", node);
    const count = Math.min(Number(node.count), LAST_NUMBERED_PARAMETER);
    for (let number = 1; number <= count; number++) this.declare(`_${number}`, "implicit", node);
  }

  private declare(name: string, kind: LocalKind, declaration: Node | null): void {
    const { scope } = this.frame;
    const bindings = (this.frame.bindings ??= new Map<string, Binding>());
    const local = { name, kind, scope, declaration, writes: declaration === null ? [] : [declaration], reads: [] };
    scope.locals.push(local);
    bindings.set(name, { local, time: this.time++, earlier: bindings.get(name) });
  }
}
