// Where the state of the page comes from: the command, an example, a link, or the visit before a reload.
import type { PageData } from "./data.js";
import { type Example, EXAMPLES } from "./examples.js";
import { fragmentOf, readFragment } from "./link.js";
import { Page } from "./page.js";
import { BLANK_RULE, checkedState, FIRST_VIEW, type State } from "./state.js";
import { byId, element } from "./widgets/dom.js";
import { announce, copy } from "./widgets/messages.js";

const SAVE_DELAY_MS = 400;

/** Kept with the tab's entry in the history, where unlike the address it is neither listed nor sent anywhere. */
interface Saved {
  /** The page may have been written anew, with other code. */
  readonly given: string;
  readonly state: State;
}

export async function startSession(data: PageData, script: string): Promise<void> {
  const given = JSON.stringify([data.version, data.ruby, data.code]);
  let timer: number | undefined;
  const page: Page = new Page(data, script, () => {
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState({ given, state: page.state } satisfies Saved, ""), SAVE_DELAY_MS);
  });
  const stateOf = ({ text, template, rule }: Example, view: string): State => ({
    code: { text, template, ruby: data.ruby },
    rule,
    view,
  });
  const first = data.code ? { code: data.code, rule: BLANK_RULE, view: FIRST_VIEW } : stateOf(EXAMPLES[0], FIRST_VIEW);

  const examples = byId<HTMLSelectElement>("examples");
  const choices = new Map(EXAMPLES.map((example) => [example.title, () => stateOf(example, page.state.view)]));
  if (data.code !== null) choices.set(`Back to ${data.code.path ?? "your code"}`, () => first);
  examples.append(...[...choices.keys()].map((value) => element("option", { value }, value)));
  examples.addEventListener("change", () => page.open(choices.get(examples.value)?.() ?? page.state));

  byId("copy-link").addEventListener("click", async () => {
    await copy(
      "a link that holds the source and the rule",
      location.href.split("#")[0] + (await fragmentOf(page.state)),
    );
  });
  addEventListener("hashchange", async () => {
    clearTimeout(timer);
    page.open((await stateOfVisit(data, given)) ?? page.state);
  });
  page.open((await stateOfVisit(data, given)) ?? first);
}

async function stateOfVisit({ rubyVersions }: PageData, given: string): Promise<State | null> {
  const saved = history.state as Saved | null;
  try {
    if (saved?.given === given) return checkedState(saved.state, rubyVersions);
    return location.hash === "" ? null : checkedState(await readFragment(location.hash), rubyVersions);
  } catch (error) {
    announce(`The link was not opened: ${(error as Error).message}.`, true);
    return null;
  }
}
