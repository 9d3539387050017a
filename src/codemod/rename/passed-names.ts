// The symbols and strings that the program passes on to `send` and its like, as `:seal` in `ACTIONS = [:seal]`.
import { isCoreMethod } from "../../project/resolution/core.js";
import type { Mention, Project, Use, Verdict } from "../../project/types.js";
import type { Range } from "../../source/range.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import { type Note, noteOn, placeKey, textOf } from "../refactoring.js";
import { wordsIn } from "../leftovers/leftovers.js";
import type { Renamed, Selection } from "./selection.js";

const LONGEST_LIST = 4000;

export function takePassedNames(project: Project, selection: Selection, isBare: boolean): Note[] {
  const isDefinition = ({ mention }: Renamed): boolean => mention.kind === "method" && mention.role === "definition";
  const taken: Mention[] = [];
  for (const [name, renamed] of groupedBy(selection.renamed.filter(isDefinition), ({ mention }) => mention.name)) {
    const known = new Set(project.mentionsOf(name).map(placeKey));
    if (!hasOtherLiteral(project, name.replace(/=$/, ""), known)) continue;
    const owners = new Map(renamed.map(({ mention: { owner } }) => [JSON.stringify(owner), owner]));
    const byOwner = [...owners.values()].map((owner) => project.passedUsesOf({ kind: "method", name, owner }));
    const uses = byOwner[0].map((_, index) => closest(byOwner.map((all) => all[index])));
    for (const [place, ofLiteral] of groupedBy(uses, ({ mention }) => placeKey(mention))) {
      const verdict = known.has(place) ? "another's" : verdictOn(ofLiteral, isBare && !isCoreMethod(name));
      const mention: Mention = { ...ofLiteral[0].mention, role: "reference" };
      // Any `send` may reach Ruby's method, so that is no reason to stop. The literal is listed with the others.
      if (verdict === "unsure" && isCoreMethod(name)) continue;
      selection.takeUses([{ mention, verdict }], renamed[0].newName);
      if (verdict === "ours") taken.push(mention);
    }
  }
  return noteOn(taken, {
    topic: "passed-name",
    message: "renamed, since it is passed on to a call like `send`",
    advice: "make sure that nothing else counts on its old spelling",
  });
}

/** `takesAll` holds if every method of the name is renamed, whosever it is. */
function verdictOn(uses: readonly Use[], takesAll: boolean): Verdict {
  const mayBeOurs = uses.filter(({ verdict }) => verdict !== "another's");
  const defines = uses.some(({ mention }) => mention.role === "definition");
  if (takesAll) return defines || mayBeOurs.length > 0 ? "ours" : "another's";
  if (mayBeOurs.length === 0) return "another's";
  return !defines && uses.every(({ verdict }) => verdict === "ours") ? "ours" : "unsure";
}

/** Of the verdicts of several renamed methods on one place. */
function closest(uses: readonly Use[]): Use {
  return uses.find(({ verdict }) => verdict === "ours") ?? uses.find(({ verdict }) => verdict === "unsure") ?? uses[0];
}

/** To follow values takes long, so the text is asked first. */
function hasOtherLiteral(project: Project, name: string, known: ReadonlySet<string>): boolean {
  return project.paths.some((path) => {
    const text = textOf(project, path);
    const isLiteral = ({ start, end }: Range): boolean =>
      /^(?::.|.:|(["'])\1)$/s.test((text[start - 1] ?? " ") + (text[end] ?? " ")) ||
      /%[wi]\W[\w\s?!=]*$/i.test(text.slice(Math.max(0, start - LONGEST_LIST), start));
    return wordsIn(text, name).some((place) => !known.has(placeKey({ ...place, path })) && isLiteral(place));
  });
}
