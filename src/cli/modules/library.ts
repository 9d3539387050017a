// Makes "rubyast" mean the running library in a user's modules. A Ruby project has no node_modules to find it in.
import Module from "node:module";
import * as library from "../../index.js";
import * as nodeLibrary from "../../node/index.js";
import * as rulesLibrary from "../../rules/index.js";

type Resolve = (specifier: string, context: unknown, next: (specifier: string, context: unknown) => unknown) => unknown;

/** `register` came with Node 20.6, and `registerHooks`, which needs no thread of its own, with 22.15. */
interface Loader {
  _load(request: string, ...rest: unknown[]): unknown;
  register?(url: string): void;
  registerHooks?(hooks: { resolve: Resolve }): void;
}

const LIBRARIES: ReadonlyMap<string, object> = new Map<string, object>([
  ["rubyast", library],
  ["rubyast/node", nodeLibrary],
  ["rubyast/rules", rulesLibrary],
]);
const KEY = "rubyast.libraries";

const loader = Module as unknown as Loader;

export const canRedirectImports = loader.registerHooks !== undefined || loader.register !== undefined;

export function provideLibrary(): void {
  Reflect.set(globalThis, Symbol.for(KEY), LIBRARIES);
  const { _load: load } = loader;
  loader._load = (request, ...rest) => LIBRARIES.get(request) ?? load.call(loader, request, ...rest);

  const urls = Array.from(LIBRARIES, ([name, exports]) => [name, moduleWithExports(name, exports)] as const);
  if (loader.registerHooks) loader.registerHooks({ resolve: redirecting(urls) });
  else loader.register?.(moduleOf(`export const resolve = (${redirecting})(${JSON.stringify(urls)});`));
}

/** Its source is sent to another thread, so it must use nothing from around it. */
function redirecting(urls: readonly (readonly [name: string, url: string])[]): Resolve {
  return (specifier, context, next) => {
    const url = new Map(urls).get(specifier);
    return url === undefined ? next(specifier, context) : { url, shortCircuit: true };
  };
}

function moduleWithExports(name: string, exports: object): string {
  return moduleOf(`export const { ${Object.keys(exports)} } = globalThis[Symbol.for("${KEY}")].get("${name}");`);
}

function moduleOf(code: string): string {
  return `data:text/javascript,${encodeURIComponent(code)}`;
}
