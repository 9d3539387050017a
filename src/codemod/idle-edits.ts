// With the style kept, a match may be what its rule asks for already: `puts(a)`, under `puts $A` to `puts($A)`.
import type { Document } from "../edit/document.js";
import type { Edit } from "../edit/draft.js";
import { type Stretch, stretchesOf } from "../edit/regions/origins.js";
import { writeUnverified, type Writing } from "../edit/regions/writing.js";
import { outermostFirst } from "../source/range.js";
import type { RuleEdit } from "./rule-edit.js";

/** Each costs a writing of its regions. An edit that lies deeper counts as a change. */
const MOST_LAYERS = 16;

/** The edits that would write the text which is there. */
export function idleEdits(edits: readonly RuleEdit[], document: () => Document): ReadonlySet<Edit> {
  const candidates = edits.filter(
    (edit) => edit.keepsStyle && edit.replacement.mayChangeNothing && edit.objectionIn(document().source) === null,
  );
  return new Set(layersOf(candidates).flatMap((layer) => writeUnverified(document(), layer).flatMap(idleIn)));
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
