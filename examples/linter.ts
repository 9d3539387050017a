// Reports unused parameters and `rescue Exception` in the files and folders of the command line.
import {
  analyzeScopes,
  type Diagnostic,
  formatDiagnostic,
  hasErrors,
  isDef,
  type Node,
  type Range,
  walk,
} from "rubyast";
import { listRubyFiles, parseFile } from "rubyast/node";

function warning(code: string, message: string, { start, end }: Range): Diagnostic {
  return { severity: "warning", code, message, start, end };
}

function lint(tree: Node | null): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  // A bare `super` passes every parameter on.
  const forwarding = new Set<Node | undefined>();
  walk(tree, {
    zsuper: (_, ancestors) => void forwarding.add(ancestors.findLast(isDef)),
    resbody({ exceptions }) {
      for (const rescued of exceptions?.elements ?? []) {
        if (rescued.type !== "const" || rescued.scope !== null || rescued.name !== "Exception") continue;
        warnings.push(warning("rescue-exception", "this also rescues `exit` and Ctrl-C", rescued));
      }
    },
  });
  for (const { node: def, locals } of analyzeScopes(tree).scopes) {
    if (!isDef(def) || forwarding.has(def)) continue;
    for (const param of def.params.params) {
      const local = locals.find(({ declaration }) => declaration === param);
      if (local === undefined || local.reads.length > 0 || local.name.startsWith("_")) continue;
      warnings.push(warning("unused-parameter", `\`${def.name}\` never reads \`${local.name}\``, param));
    }
  }
  return warnings.sort((first, second) => first.start - second.start);
}

for (const path of listRubyFiles(process.argv.slice(2))) {
  const result = parseFile(path);
  for (const problem of hasErrors(result) ? result.diagnostics : lint(result.ast)) {
    process.stdout.write(formatDiagnostic(result.source, problem));
    process.exitCode = 1;
  }
}
