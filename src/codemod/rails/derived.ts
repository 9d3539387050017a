// What Rails derives from the name of a class. A person must settle each, since it lives outside the code.
import type { Mention, Project } from "../../project/types.js";
import { pluralize, underscore } from "../../source/inflections.js";
import {
  type FileRange,
  type FileRefusal,
  type Note,
  noteOn,
  refusalAt,
  textOf,
  type Workspace,
} from "../refactoring.js";
import { wordsIn } from "../leftovers/leftovers.js";
import { isWithin, type Moving, partsOf } from "../move/moving.js";
import { Controllers, isController } from "./controllers.js";
import { isRoutesFile, routesOf } from "./routes.js";

const RECORD = /^(?:ActiveRecord::Base|ApplicationRecord)$/;
const JOB = /^(?:ActiveJob::Base|ApplicationJob|Sidekiq::(?:Job|Worker)|ActionMailer::Base)$/;
const COMPANIONS = ["Policy", "Serializer", "Decorator", "Test"];

export function derivedByRails(workspace: Workspace, moving: Moving): Note[] {
  const { project } = workspace;
  const { from, to, oldName, newName, place } = moving;
  const ancestors = project.ancestorsOf({ name: from, isSingleton: false }).map(({ name }) => name);
  const isRecord = ancestors.some((name) => RECORD.test(name));
  const note = (
    topic: string,
    places: readonly FileRange[],
    message: string,
    advice: string,
    paths: readonly string[] = [],
  ): Note[] => noteOn(places, { topic, message, advice, paths });
  const stem = underscore(from.replace(/Controller$/, ""));
  return [
    ...(isRecord ? recordNotes(project, moving, ancestors) : []),
    ...note(
      "stored",
      ancestors.some((name) => JOB.test(name)) ? [place] : [],
      `jobs that wait in a queue have the name \`${from}\``,
      "let the queue run empty, or keep the old name as an alias",
    ),
    ...note(
      "routes",
      routesTo(project, from, isRecord),
      `the routes have the name of \`${from}\``,
      "rename them, or give them `controller:`, `module:` or `as:`",
    ),
    ...note(
      "views",
      [],
      `Rails finds views, fixtures and factories by the name \`${from}\``,
      `name them after \`${to}\``,
      namedAfter(workspace, [stem, pluralize(stem)]),
    ),
    ...note(
      "helper",
      from.endsWith("Helper") && project.definesConstant(from.replace(/Helper$/, "Controller")) ? [place] : [],
      `\`${from.replace(/Helper$/, "Controller")}\` and the specs of its views find this helper by its name`,
      `add \`helper ${to}\` to that class`,
    ),
    ...note(
      "related",
      oldName === newName ? [] : companionsOf(project, oldName, isRecord),
      `these are named after \`${oldName}\``,
      "to follow, move each of them too",
    ),
  ];
}

/** Those that lead to a controller, to one in a namespace, or to the one of a model. */
function routesTo(project: Project, fullName: string, isRecord: boolean): FileRange[] {
  const controllers = new Controllers(project);
  const isTarget = (name: string | null): boolean => name !== null && isWithin(name, fullName);
  const routes = routesOf(project).filter(
    ({ controller }) => controller !== null && isTarget(controllers.named(controller)),
  );
  const places = routes.map(({ path, letters }) => ({ path, start: letters.start, end: letters.end }));
  if (!isRecord && (places.length > 0 || !isController(fullName))) return places;
  // A gem's macro, as `devise_for`, names it in its own way.
  const word = underscore((partsOf(fullName).at(-1) as string).replace(/Controller$/, ""));
  return project.paths
    .filter(isRoutesFile)
    .flatMap((path) =>
      [...new Set([word, pluralize(word)])]
        .flatMap((word) => wordsIn(textOf(project, path), word))
        .map((range) => ({ ...range, path })),
    );
}

/** Views get the methods of the modules under app/helpers by the names of their files. */
export function lostHelper(project: Project, moving: Moving): FileRefusal[] {
  const { oldName, newName, place } = moving;
  const isHelper = /(?:^|\/)app\/helpers\//.test(place.path) && oldName.endsWith("Helper");
  const isOpenedToViews = isHelper && project.sourceOf("config/application.rb") !== null;
  return isOpenedToViews && !newName.endsWith("Helper")
    ? [refusalAt(place, "views get the methods of a helper only if its name ends in `Helper`")]
    : [];
}

function recordNotes(
  project: Project,
  { from, to, oldName, newName, place }: Moving,
  ancestors: readonly string[],
): Note[] {
  const isOwn = ({ owner }: Mention): boolean => owner !== null && ancestors.includes(owner.name);
  const [table, newTable] = [oldName, newName].map((name) => pluralize(underscore(name)));
  const isModel = (name: string): boolean =>
    name !== from &&
    !RECORD.test(name) &&
    project.definesConstant(name) &&
    project.ancestorsOf({ name, isSingleton: false }).some((ancestor) => RECORD.test(ancestor.name)) &&
    !project.mentionsOf("abstract_class=").some(({ owner }) => owner?.name === name);
  // A subclass has the table of its parent.
  const derivesTable = !ancestors.some(isModel) && !project.mentionsOf("table_name=").some(isOwn);
  const associations = ["has_many", "has_one", "has_and_belongs_to_many"].flatMap((name) => project.mentionsOf(name));
  const derivesKey = ({ owner, path, extent }: Mention): boolean =>
    owner?.name === from &&
    !/\b(?:foreign_key|through|as)(?::| *=>)/.test(textOf(project, path).slice(extent.start, extent.end));
  return [
    ...noteOn(derivesTable ? [place] : [], {
      topic: "table",
      message:
        table === newTable
          ? `a namespace can give the table \`${table}\` a prefix`
          : `Rails would look for the table \`${newTable}\``,
      advice: `rename the table in a migration, or add \`self.table_name = "${table}"\``,
    }),
    ...noteOn(oldName === newName ? [] : associations.filter(derivesKey), {
      topic: "foreign-key",
      message: `Rails would look for the column \`${underscore(newName)}_id\``,
      advice: `rename the column, or add \`foreign_key: "${underscore(oldName)}_id"\``,
    }),
    ...noteOn([place], {
      topic: "stored",
      message: `the database may have \`${from}\` in a \`type\` or \`*_type\` column, and the locales have its name as a key`,
      advice: `change it to \`${to}\` there`,
    }),
  ];
}

function namedAfter({ project, otherPaths }: Workspace, stems: readonly string[]): string[] {
  const found = [...project.paths, ...otherPaths].flatMap((path) => {
    const root = /^(?:.*\/)?(?:app\/views|(?:spec|test)\/(?:fixtures|factories|views))\//.exec(path)?.[0] ?? path;
    const stem = stems.find(
      (stem) => path.startsWith(stem, root.length) && /^[/.]/.test(path.slice(root.length + stem.length)),
    );
    return stem === undefined ? [] : path[root.length + stem.length] === "/" ? `${root}${stem}/` : path;
  });
  return [...new Set(found)];
}

function companionsOf(project: Project, name: string, isRecord: boolean): FileRange[] {
  const plural = isRecord ? pluralize(name) : name.replace(/Controller$/, "");
  const names = [
    ...COMPANIONS.map((suffix) => name + suffix),
    `Test${name}`,
    ...(plural === name ? [] : [`${plural}Controller`, `${plural}Helper`]),
  ];
  return names
    .filter((other) => other !== name)
    .flatMap((other) => project.mentionsOf(other))
    .filter(({ role, constant }) => role === "definition" && partsOf(constant ?? "").length > 0);
}
