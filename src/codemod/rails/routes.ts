// The routes of a Rails application, as far as they name a controller or an action.
import { isBlock, isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import { type Letters, lettersIn, literalTextOf, optionOf, pairsIn } from "../../project/names/arguments.js";
import type { Project } from "../../project/types.js";
import { pluralize, underscore } from "../../source/inflections.js";

export interface Route {
  readonly path: string;
  readonly call: NodeIn<"send">;
  /** As `admin/users`. Null if it is computed, or left to whoever uses a `concern`. */
  readonly controller: string | null;
  readonly action: string;
  /** Where the action is spelled out. For any other form than `named`, it is that of the path or the resource. */
  readonly letters: Letters;
  /** `get "a", to: "users#show"`, `get :show` in a resource, `get "users/show"`, or `resources :users`. */
  readonly form: "named" | "path" | "shorthand" | "resource";
}

/** What the blocks around a route settle. */
interface Scope {
  readonly modules: readonly string[];
  readonly controller: string | null;
}

const ROUTES_FILE = /(?:^|\/)config\/routes(?:\.rb$|\/)/;
const VERBS: ReadonlySet<string> = new Set(["get", "post", "put", "patch", "delete", "options", "match", "root"]);
const RESOURCE_ACTIONS = ["show", "new", "create", "edit", "update", "destroy"];

export function isRoutesFile(path: string): boolean {
  return ROUTES_FILE.test(path);
}

export function routesOf(project: Project): Route[] {
  const routes: Route[] = [];
  for (const path of project.paths.filter(isRoutesFile)) {
    walk(project.parse(path)?.ast ?? null, {
      send(call, ancestors) {
        if (call.receiver !== null) return;
        const around = ancestors.flatMap((node) =>
          isBlock(node) && isSend(node.call) && node.call !== call ? node.call : [],
        );
        const scope = around.reduce<Scope>((outer, call) => scopeIn(outer, call), { modules: [], controller: null });
        const found = isResource(call)
          ? resourceRoutes(call, scope)
          : VERBS.has(call.methodName)
            ? verbRoutes(call, scope)
            : [];
        routes.push(...found.map((route) => ({ ...route, path, call })));
      },
    });
  }
  return routes;
}

type Target = Omit<Route, "path" | "call">;

function isResource({ methodName }: NodeIn<"send">): boolean {
  return methodName === "resources" || methodName === "resource";
}

function scopeIn(outer: Scope, call: NodeIn<"send">, first: string | null = literalTextOf(call.args.at(0))): Scope {
  const { methodName } = call;
  const module = literalTextOf(optionOf(call, "module")) ?? (methodName === "namespace" ? first : null);
  const modules = module === null ? outer.modules : [...outer.modules, underscore(module)];
  const option = optionOf(call, "controller");
  if (option !== undefined) return { modules, controller: literalTextOf(option) };
  if (methodName === "resource") return { modules, controller: first && pluralize(first) };
  if (methodName === "resources" || methodName === "controller") return { modules, controller: first };
  return { modules, controller: methodName === "concern" ? null : outer.controller };
}

function controllerIn({ modules, controller }: Scope): string | null {
  return controller === null
    ? null
    : controller.startsWith("/")
      ? controller.slice(1)
      : [...modules, controller].join("/");
}

function resourceRoutes(call: NodeIn<"send">, outer: Scope): Target[] {
  const [only, except] = ["only", "except"].map((key) => optionOf(call, key));
  const has = (list: Node | undefined, action: string): boolean => lettersIn(list).some(({ text }) => text === action);
  const actions = [...(call.methodName === "resources" ? ["index"] : []), ...RESOURCE_ACTIONS].filter(
    (action) => (only === undefined || has(only, action)) && !has(except, action),
  );
  return call.args.flatMap(lettersIn).flatMap((letters) => {
    const controller = controllerIn(scopeIn(outer, call, letters.text));
    return actions.map((action): Target => ({ controller, action, letters, form: "resource" }));
  });
}

function verbRoutes(call: NodeIn<"send">, outer: Scope): Target[] {
  const scope = scopeIn(outer, call);
  const [first] = call.args as (Node | undefined)[];
  // In `get "a" => "users#show"`, the path is the first key.
  const pair = pairsIn(first).find(({ key }) => key.type === "str" || key.type === "dstr");
  const target =
    optionOf(call, "to") ?? pair?.value ?? optionOf(call, "action") ?? (call.methodName === "root" ? first : undefined);
  const letters = lettersIn(target ?? first).at(0);
  if (letters === undefined) return [];
  const [, controller, action] =
    (target === undefined ? /^\/?(?:([\w/-]+)\/)?([\w-]+)(?:\(\.:format\))?$/ : /^(?:([\w/]*)#)?(\w+)$/).exec(
      letters.text,
    ) ?? [];
  if (action === undefined) return [];
  const named = controllerIn({ ...scope, controller: controller?.replaceAll("-", "_") || scope.controller });
  if (target !== undefined)
    return [
      {
        controller: named,
        action,
        letters: { ...letters, text: action, start: letters.end - action.length },
        form: "named",
      },
    ];
  return [
    {
      controller: named,
      action: action.replaceAll("-", "_"),
      letters,
      form: controller === undefined ? "path" : "shorthand",
    },
  ];
}
