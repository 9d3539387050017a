// With the style kept, a match may be what its rule asks for already: `puts(a)`, under `puts $A` to `puts($A)`.
import type { Document } from "../edit/document.js";
import type { Edit } from "../edit/draft.js";
import { type Stretch, stretchesOf } from "../edit/regions/origins.js";
import { writeUnverified, type Writing } from "../edit/regions/writing.js";
import { outermostFirst } from "../source/range.js";
import { firstFrom } from "../source/support/bisect.js";
import type { RuleEdit } from "./rule-edit.js";

/** Each costs a writing of its regions. An edit that lies deeper counts as a change. */
const MOST_LAYERS = 16;

/** The edits that would write the text which is there. */
export function idleEdits(edits: readonly RuleEdit[], document: () => Document): ReadonlySet<Edit> {
  const candidates = edits
    .filter(({ keepsStyle, replacement }) => keepsStyle && replacement.mayChangeNothing)
    .filter((edit) => !addsComment(edit, document()) && edit.objectionIn(document().source) === null);
  return new Set(layersOf(candidates).flatMap((layer) => writeUnverified(document(), layer).flatMap(idleIn)));
}

/** Does the replacement have a comment that is not on the lines of the match, nor among the comments next to them? */
function addsComment({ found, replacement }: RuleEdit, source: Document): boolean {
  const added = replacement.parsed.comments;
  if (added.length === 0) return false;
  const { comments, text } = source;
  const lines = { start: source.lineStart(found.start), end: source.source.lineEnd(found.end) };
  let [from, to] = [firstFrom(comments, lines.start), firstFrom(comments, lines.end)];
  const adjoin = (end: number, start: number): boolean => /^[ \t]*\r?\n[ \t]*$/.test(text.slice(end, start));
  for (let { start } = lines; from > 0 && !comments[from - 1].followsCode && adjoin(comments[from - 1].end, start);)
    start = comments[--from].start;
  const goesBelow = added.some(
    ({ start, followsCode }) => !followsCode && start > (replacement.parsed.ast?.start ?? 0),
  );
  for (let { end } = lines; goesBelow && to < comments.length && adjoin(end, comments[to].start);)
    end = comments[to++].end;
  const near = comments.slice(from, to);
  return added.some((comment) => !near.some((other) => other.text.includes(comment.text.trimEnd())));
}

/** No edit of a layer holds another. */
function layersOf(edits: readonly RuleEdit[]): RuleEdit[][] {
  const layers: RuleEdit[][] = [];
  for (const edit of edits.toSorted(outermostFirst)) {
    const layer = layers.find((earlier) => earlier[earlier.length - 1].end <= edit.start);
    if (layer !== undefined) layer.push(edit);
    else if (layers.length < MOST_LAYERS) layers.push([edit]);
  }
  return layers;
}

function idleIn({ region, drafted, written }: Writing): Edit[] {
  const { source } = region.body;
  const edits = drafted.applied.map(({ edit }) => edit);
  if (written.text === source.textOf(region)) return edits;
  const stretches = new Map(edits.map((edit): [unknown, Stretch[]] => [edit, []]));
  for (const stretch of stretchesOf(written)) stretches.get(stretch.edit)?.push(stretch);
  return edits.filter((edit) => {
    // The bodies of its heredocs may follow.
    const [own, text] = [stretches.get(edit) as Stretch[], source.textOf(edit)];
    return own.some(({ end }) => end === own[0].start + text.length) && written.text.startsWith(text, own[0].start);
  });
}
