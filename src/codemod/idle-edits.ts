// With the style kept, a match may be what its rule asks for already: `puts(a)`, under `puts $A` to `puts($A)`.
import type { Document } from "../edit/document.js";
import { Drafter } from "../edit/drafter.js";
import { Verdicts } from "../edit/verdicts.js";
import { writeProgram } from "../edit/write/file.js";
import { type Stretch, stretchesOf } from "../edit/write/origins.js";
import { outermostFirst } from "../source/range.js";
import type { RuleEdit } from "./rule-edit.js";

/** Each costs a writing of the file. An edit that lies deeper counts as a change. */
const MOST_LAYERS = 16;

/** The edits that would write the text which is there. */
export function idleEdits(edits: readonly RuleEdit[], document: () => Document): ReadonlySet<RuleEdit> {
  const candidates = edits.filter(
    (edit) => edit.keepsStyle && edit.replacement.mayChangeNothing && edit.objectionIn(document().source) === null,
  );
  return new Set(layersOf(candidates).flatMap((layer) => idleAmong(layer, document())));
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

function idleAmong(layer: readonly RuleEdit[], source: Document): readonly RuleEdit[] {
  const drafted = new Drafter(source, layer, new Verdicts()).draftProgram();
  const written = drafted.refusals.size === 0 ? writeProgram(source, drafted) : null;
  if (written === null || written.refusals.size > 0) {
    const { refusals } = written ?? drafted;
    const others = layer.filter((edit) => !refusals.has(edit));
    return others.length < layer.length ? idleAmong(others, source) : [];
  }
  if (written.text === source.text) return layer;
  const stretches = new Map(layer.map((edit): [unknown, Stretch[]] => [edit, []]));
  for (const stretch of stretchesOf(written)) stretches.get(stretch.edit)?.push(stretch);
  return layer.filter((edit) => {
    // The bodies of its heredocs may follow.
    const [own, text] = [stretches.get(edit) as Stretch[], source.textOf(edit)];
    return own.some(({ end }) => end === own[0].start + text.length) && written.text.startsWith(text, own[0].start);
  });
}
