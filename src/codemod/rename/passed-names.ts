// The symbols and strings that the program passes on to `send` and its like, as `:seal` in `ACTIONS = [:seal]`.
import { isCoreMethod } from "../../project/resolution/core.js";
import type { Mention, Project, Use, Verdict } from "../../project/types.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import { type Note, noteOn, placeKey, textOf } from "../refactoring.js";
import { wordsIn } from "./leftovers.js";
import type { Renamed, Selection } from "./selection.js";

export function takePassedNames(project: Project, selection: Selection): Note[] {
  const isDefinition = ({ mention }: Renamed): boolean => mention.kind === "method" && mention.role === "definition";
  const taken: Mention[] = [];
  for (const [name, renamed] of groupedBy(selection.renamed.filter(isDefinition), ({ mention }) => mention.name)) {
    const mentions = project.mentionsOf(name);
    const known = new Set(mentions.map(placeKey));
    if (!hasOtherLiteral(project, name.replace(/=$/, ""), known)) continue;
    // If nothing keeps the name, the literal can mean nothing else.
    const isGone = !isCoreMethod(name) && mentions.every((mention) => selection.has(mention));
    const owners = new Map(renamed.map(({ mention: { owner } }) => [JSON.stringify(owner), owner]));
    const byOwner = [...owners.values()].map((owner) => project.passedUsesOf({ kind: "method", name, owner }));
    const uses = byOwner[0].map((_, index) => closest(byOwner.map((all) => all[index])));
    for (const [place, ofLiteral] of groupedBy(uses, ({ mention }) => placeKey(mention))) {
      const verdict = known.has(place) ? "another's" : isGone ? "ours" : verdictOn(ofLiteral);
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

/** One that defines a method, while others keep the name, defines one of those. */
function verdictOn(uses: readonly Use[]): Verdict {
  if (uses.some(({ mention }) => mention.role === "definition")) return "another's";
  return uses.every(({ verdict }) => verdict === uses[0].verdict) ? uses[0].verdict : "unsure";
}

/** Of the verdicts of several renamed methods on one place. */
function closest(uses: readonly Use[]): Use {
  return uses.find(({ verdict }) => verdict === "ours") ?? uses.find(({ verdict }) => verdict === "unsure") ?? uses[0];
}

/** To follow values takes long, so the text is asked first. */
function hasOtherLiteral(project: Project, name: string, known: ReadonlySet<string>): boolean {
  return project.paths.some((path) => {
    const text = textOf(project, path);
    const others = wordsIn(text, name).filter((place) => !known.has(placeKey({ ...place, path })));
    const isQuoted = others.some(({ start, end }) => /[:"']/.test(text.charAt(start - 1) + text.charAt(end)));
    return isQuoted || (others.length > 0 && /%[wi]/i.test(text));
  });
}
