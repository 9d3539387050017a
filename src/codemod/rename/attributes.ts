// The keywords that name an attribute, where the class has its `new` from `Struct`, `Data` or Active Model.
import type { Mention, Owner, Project, Use } from "../../project/types.js";
import { textOf } from "../refactoring.js";
import { KeywordCalls } from "./in-method/keywords.js";
import type { Respelling } from "./respell.js";
import type { Renamed } from "./selection.js";

const RECORD_MAKER = /^(?:::)?(?:Struct\.new|Data\.define)/;
const MODEL = /^(?:ActiveRecord::Base|ActiveModel::(?:Model|API))$/;
const ON_CLASS = ["new", "create", "create!"];
const ON_INSTANCE = ["with", "update", "update!", "assign_attributes"];

/** Only where the receiver is known. The other keys are leftovers. */
export function keywordsOfAttributes(project: Project, renamed: readonly Renamed[]): Respelling[] {
  const lineOf = ({ name }: Owner): string[] =>
    project.ancestorsOf({ name, isSingleton: false }).map((ancestor) => ancestor.name);
  const takesKeywords = ({ role, name, owner, path, extent }: Mention): boolean =>
    role === "definition" &&
    owner?.isSingleton === false &&
    (RECORD_MAKER.test(textOf(project, path).slice(extent.start, extent.end)) ||
      (name.endsWith("=") && lineOf(owner).some((ancestor) => MODEL.test(ancestor))));
  return renamed
    .filter(({ mention }) => takesKeywords(mention))
    .flatMap(({ mention, newName }) => {
      // A class with its own `initialize` has keywords of its own.
      const own = project.declarationsNamed("initialize").map(({ owner }) => owner?.name);
      const isOurs = ({ name, owner }: Mention): boolean => {
        const line = owner?.isSingleton === ON_CLASS.includes(name) ? lineOf(owner) : [];
        return (
          line.includes((mention.owner as Owner).name) &&
          !(name === "new" && line.some((ancestor) => own.includes(ancestor)))
        );
      };
      const calls = [...ON_CLASS, ...ON_INSTANCE].flatMap((name) => project.mentionsOf(name)).filter(isOurs);
      const [from, to] = [mention.name, newName].map((name) => name.replace(/=$/, ""));
      const keywords = new KeywordCalls(project, from, to);
      keywords.takeCalls(
        calls.map((call): Use => ({ mention: call, verdict: "ours" })),
        () => false,
      );
      return keywords.respellings;
    });
}
