// Rules with ids, applied again and again until they change nothing more.
import type { Origins } from "../../edit/regions/origins.js";
import type { SearchOptions } from "../../search/options.js";
import { isError } from "../../source/diagnostic.js";
import { flatMap } from "../../source/support/flat-map.js";
import { lastUpTo } from "../../source/support/bisect.js";
import { once } from "../../source/support/once.js";
import { outermostFirst, outermostOf, type Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { encodeText } from "../../source/encoding/transcode.js";
import { composeEdits, type TextEdit } from "../../source/text-edit.js";
import type { Notice } from "../notices.js";
import {
  type Application,
  type FileResult,
  type Plan,
  resultWithoutChanges,
  type RulePlace,
  withLazyNotices,
} from "../plan.js";
import type { CompiledRule } from "../rule.js";
import { type Exemptions, RulePlan } from "../rule-plan.js";
import { FeedingWatch, madeChangeOf } from "./feeding.js";
import { findingsIn, type NamedRule } from "./findings.js";

/** A pass moves one link of a chain, or uncovers one level of hidden matches. */
const MOST_PASSES = 40;
/** For a rule that doubles its text in each pass, in a way that `FeedingWatch` does not see. */
const MOST_GROWTH = 8;
const LEAST_ROOM = 10_000;

/** For no more than these, running all passes for each is no dearer than finding out whether that is needed. */
const FEW_CHANGES = 2;

interface DonePass {
  /** The text before it. */
  readonly text: string;
  readonly applied: readonly RulePlace[];
}

export type PlaceTest = (source: Source, place: RulePlace) => boolean;

export function alsoExempting(exemptions: Exemptions, isExempt: PlaceTest): Exemptions {
  return (parsed) => {
    const isAlready = exemptions(parsed);
    return (place) => isAlready(place) || isExempt(parsed.source, place);
  };
}

/** Its changes are those of the first pass. Every place that it reports is in the source. */
export class Migration implements Plan {
  readonly source: Source;
  readonly changes: readonly RulePlace[];
  private readonly fixes: readonly CompiledRule[];
  /** Those that get notices. */
  private readonly advised: readonly CompiledRule[];
  private readonly first: RulePlan;

  constructor(
    private readonly input: string | Uint8Array,
    private readonly rules: readonly NamedRule[],
    private readonly options: SearchOptions,
    private readonly exemptions: Exemptions,
    private readonly isWanted: PlaceTest,
  ) {
    this.fixes = flatMap(rules, ({ fixes }) => fixes);
    this.advised = flatMap(rules, ({ fixes, isShipped }) => (isShipped ? [] : fixes));
    this.first = new RulePlan(
      input,
      this.fixes,
      options,
      alsoExempting(exemptions, (source, place) => !isWanted(source, place)),
    );
    ({ source: this.source, changes: this.changes } = this.first);
  }

  /** A review and a report ask for each change alone. One that leads to no further pass costs only its region. */
  apply(chosen: readonly RulePlace[]): Application {
    const [sole] = chosen;
    if (chosen.length !== 1 || this.changes.length <= FEW_CHANGES || this.leadsOn(sole)) return this.runPasses(chosen);
    const { result, edits, droppedComments } = this.first.runPass(chosen);
    return { result: withLazyNotices(result, () => this.runPasses(chosen).result.notices), edits, droppedComments };
  }

  private leadsOn({ start, end }: Range): boolean {
    return (lastUpTo(this.laterPlaces(), end)?.end ?? -1) >= start;
  }

  /** Where the passes after the first change or refuse something, if all changes are made. */
  private readonly laterPlaces = once((): Range[] => {
    const { applied, refused } = this.runPasses(this.changes).result;
    if (applied.length === 0 && refused.length < this.changes.length)
      return [{ start: 0, end: this.source.text.length }];
    const keyOf = ({ start, end, rule }: RulePlace): string => `${start} ${end} ${rule}`;
    const first = new Set(this.changes.map(keyOf));
    return outermostOf([...applied, ...refused].filter((place) => !first.delete(keyOf(place))));
  });

  private runPasses(chosen: readonly RulePlace[]): Application {
    const { source } = this;
    const taken = new Set(chosen);
    const declined = this.changes.filter((change) => !taken.has(change));
    const [passes, watch] = [[] as DonePass[], new FeedingWatch()];
    let inSource: Origins = (range) => range;
    let edits: readonly TextEdit[] = [];
    let [plan, droppedComments] = [this.first, 0];
    let pass = plan.runPass(chosen);
    const { advised } = this;
    const surprises = pass.noticesOf(advised, false).filter(isAboutChange);
    const leftovers = new Map<string, Notice>();
    for (;;) {
      const [earlier, { result, origins }] = [inSource, pass];
      const placed = <Place extends RulePlace>(place: Place): Place => ({ ...place, ...earlier(place) });
      for (const notice of pass.leftovers()) {
        const places = [...(leftovers.get(notice.message)?.places ?? []), ...notice.places.map(placed)];
        leftovers.set(notice.message, { ...notice, places: [...new Map(places.map((at) => [at.start, at])).values()] });
      }
      if (result.code === result.source.text) {
        const applied = passes.flatMap((done) => done.applied).sort(outermostFirst);
        const [refused, overlapped] = [result.refused.map(placed), result.overlapped.map(placed)];
        const left = [
          ...pass.noticesOf(advised, true).filter((notice) => !isAboutChange(notice)),
          ...this.reportsIn(plan),
        ];
        const notices = [
          ...surprises,
          ...leftovers.values(),
          ...left.map((notice) => ({ ...notice, places: notice.places.map(placed) })),
        ];
        return { result: { ...result, source, applied, refused, overlapped, notices }, edits, droppedComments };
      }
      edits = composeEdits(source.text, edits, pass.edits);
      droppedComments += pass.droppedComments ?? 0;
      passes.push({ text: result.source.text, applied: result.applied.map(placed) });
      const endless = this.endlessPasses(passes, result.code);
      if (endless !== null)
        return {
          result: this.refusalOf(
            endless.flatMap(({ applied }) => applied),
            endless[0].text === result.code,
          ),
          edits: [],
        };
      // Most migrations have no second pass, and need not pay for the watch.
      const steps =
        passes.length === 1
          ? []
          : result.applied.map((change) => madeChangeOf(placed(change), plan.fixOf(change), plan.tree));
      const feeding = watch.add(steps);
      if (feeding.length > 0) return { result: this.refusalOf(feedersOf(feeding, passes), false), edits: [] };
      const origin = (inSource = (range) => earlier(origins(range)));
      plan = this.planFor(result.code, (place) => {
        const inFirst = { ...place, ...origin(place) };
        return !this.isWanted(source, inFirst) || isAmong(inFirst, declined);
      });
      pass = plan.runPass(plan.changes);
    }
  }

  /** What is left for the rules that have no replacement. */
  private reportsIn({ parsed, tree, isExempt }: RulePlan): Notice[] {
    const reporters = parsed.diagnostics.some(isError) ? [] : this.rules.filter(({ fixes }) => fixes.length === 0);
    const findings = findingsIn(parsed, reporters, () => isExempt, tree);
    return reporters.flatMap(({ id }) => {
      const places = findings.flatMap(({ rule, match: { start, end } }) => (rule.id === id ? { start, end } : []));
      return places.length === 0
        ? []
        : {
            kind: "reported",
            message: `left for a person [${id}]`,
            advice: "`rubyast check --rules` lists them, with advice",
            places,
          };
    });
  }

  private planFor(text: string, isDeclined: (place: RulePlace) => boolean): RulePlan {
    const input = typeof this.input === "string" ? text : encodeText(text, this.source.encoding);
    return new RulePlan(
      input,
      this.fixes,
      this.options,
      alsoExempting(this.exemptions, (_, place) => isDeclined(place)),
    );
  }

  /** The last passes, if they lead in a circle or would go on for ever. */
  private endlessPasses(passes: readonly DonePass[], text: string): readonly DonePass[] | null {
    const circle = passes.findIndex((pass) => pass.text === text);
    if (circle !== -1) return passes.slice(circle);
    const isEndless =
      passes.length === MOST_PASSES ||
      (passes.length > 2 && text.length > MOST_GROWTH * this.source.text.length + LEAST_ROOM);
    return isEndless ? passes.slice(passes.length >> 1) : null;
  }

  private refusalOf(places: readonly RulePlace[], isCircle: boolean): FileResult {
    const ids = this.rules.filter(({ id }) => places.some(({ rule }) => rule === id)).map(({ id }) => `\`${id}\``);
    const cause =
      ids.length === 1
        ? `the rule ${ids[0]} matches its own result, again and again`
        : `the rules ${ids.slice(0, -1).join(", ")} and ${ids.at(-1)} ${isCircle ? "undo each other" : "match each other's results, again and again"}`;
    const { start, end } = places[0];
    return {
      ...resultWithoutChanges(this.source, []),
      refused: [{ start, end, reason: `${cause}, so the whole file is left as it is` }],
    };
  }
}

/** Rules may feed each other in turn, at the place of the one that was caught first. */
function feedersOf([caught]: readonly RulePlace[], passes: readonly DonePass[]): RulePlace[] {
  const later = passes.slice(passes.length >> 1).flatMap(({ applied }) => applied);
  return [caught, ...later.filter(({ start, end }) => start === caught.start && end === caught.end)];
}

/** The changes inside a match may have moved its ends. */
function isAmong({ start, end, rule }: RulePlace, places: readonly RulePlace[]): boolean {
  return places.some(
    (place) => place.rule === rule && (place.start === start || (place.start < end && start < place.end)),
  );
}

function isAboutChange({ kind }: Notice): boolean {
  return kind === "block" || kind === "local";
}
