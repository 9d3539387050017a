// What a command line gives `rename` or `move` to work on: the project of its paths, and each text that is piped or typed.
import { type Workspace, workspaceOf } from "../../codemod/refactoring.js";
import type { Input } from "../../node/files/input.js";
import { workspaceIn } from "../../node/project/workspace.js";
import { indexProject } from "../../project/project.js";
import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import { pathsOrHere } from "../codemod/query.js";
import { Status, UsageError } from "../exit.js";
import { findInputs } from "../input/find.js";
import type { InputOptions } from "../options.js";
import { openProjectOf } from "../project/open.js";

export interface Subject {
  readonly workspace: Workspace;
  /** Null for files. */
  readonly input: (Input & { readonly bytes: Uint8Array }) | null;
  /** A path of the project, as the user would write it. */
  shown(path: string): string;
}

export async function subjectsOf(
  named: readonly string[] | null,
  options: InputOptions,
): Promise<{ subjects: Subject[]; status: Status }> {
  const all = named === null ? [] : pathsOrHere(named, options);
  const paths = all.filter((path) => path !== "-");
  const subjects: Subject[] = [];
  if (named !== null && (paths.length < all.length || all.length === 0 || options.eval !== undefined)) {
    const queue = await findInputs(
      all.filter((path) => path === "-"),
      options,
      MAX_SOURCE_BYTES,
    );
    for (let index = 0, input; (input = queue.peek(index)) !== undefined; index++)
      subjects.push(subjectOfText(input, options));
  }
  if (named !== null && paths.length === 0) return { subjects, status: Status.Ok };
  const { folder, project, named: chosen, status } = await openProjectOf(paths, options);
  const shown = (path: string): string => chosen.get(path) ?? folder.shown(path);
  const workspace = workspaceIn(folder, project, (path) => chosen.has(path));
  return { subjects: [...subjects, { workspace, input: null, shown }], status };
}

function subjectOfText(input: Input, { ruby, encoding }: InputOptions): Subject {
  const { path, bytes, template, problem } = input;
  if (bytes === undefined) throw new UsageError(`${path}: ${problem}`);
  const project = indexProject([{ path, input: bytes }], { ruby, encoding, template });
  return { workspace: workspaceOf(project), input: { ...input, bytes }, shown: (path) => path };
}
