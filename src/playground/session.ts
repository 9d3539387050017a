// Where the state of the page comes from: the command, an example, a link, or an earlier visit.
import type { PageData } from "./data.js";
import { type Example, EXAMPLES } from "./examples.js";
import { fragmentOf, readFragment } from "./link.js";
import { Page } from "./page.js";
import { BLANK_RULE, checkedState, FIRST_VIEW, type State } from "./state.js";
import { addressWithoutLink, Visits } from "./visits.js";
import { byId, element } from "./widgets/dom.js";
import { announce, copy } from "./widgets/messages.js";

const ONLY_HERE = "It opens only on this computer; to share links, host a page from `rubyast playground --output`.";

export async function startSession(data: PageData, script: string): Promise<void> {
  const visits = new Visits(JSON.stringify([data.version, data.ruby, data.code]), () => page.state);
  const keepForBack = (what: string): void => {
    visits.branch();
    announce(`The browser's Back brings ${what} back.`);
  };
  const page: Page = new Page(data, script, { change: () => visits.saveSoon(), keepForBack });
  const examples = byId<HTMLSelectElement>("examples");
  let showsExample = false;
  const open = (state: State, example: string = ""): void => {
    page.open(state);
    visits.markOpened();
    [examples.value, showsExample] = [example, example !== ""];
  };
  const stateOf = ({ text, template, rule }: Example, view: string): State => ({
    code: { text, template, ruby: data.ruby },
    rule,
    view,
  });
  const first = data.code ? { code: data.code, rule: BLANK_RULE, view: FIRST_VIEW } : stateOf(EXAMPLES[0], FIRST_VIEW);

  const choices = new Map(EXAMPLES.map((example) => [example.title, () => stateOf(example, page.state.view)]));
  if (data.code !== null) choices.set(`Back to ${data.code.path ?? "your code"}`, () => first);
  examples.append(...[...choices.keys()].map((value) => element("option", { value }, value)));
  examples.addEventListener("change", () => {
    // The arrow keys choose each example on their way, and one Back should undo them all.
    if (!showsExample || visits.isEdited) keepForBack("your source and rule");
    open(choices.get(examples.value)?.() ?? page.state, examples.value);
  });

  byId("copy-link").addEventListener("click", async () => {
    const link = addressWithoutLink() + (await fragmentOf(page.state));
    await copy("a link that holds the source and the rule", link, location.protocol === "file:" ? ONLY_HERE : "");
  });
  addEventListener("popstate", async () => {
    visits.leave();
    open((await stateOfVisit(visits.arrive(), data)) ?? page.state);
  });
  open((await stateOfVisit(visits.arrive(), data)) ?? first);
}

async function stateOfVisit(saved: unknown, { rubyVersions }: PageData): Promise<State | null> {
  try {
    if (saved !== null) return checkedState(saved, rubyVersions);
    return location.hash === "" ? null : checkedState(await readFragment(location.hash), rubyVersions);
  } catch (error) {
    announce(`The link was not opened: ${(error as Error).message}.`, "failure");
    return null;
  }
}
