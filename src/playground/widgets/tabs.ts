import { button } from "./dom.js";

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A row of tabs: one stop for the Tab key, and arrows between them. */
export class Tabs {
  private readonly buttons = new Map<string, HTMLButtonElement>();

  constructor(list: HTMLElement, titles: Iterable<readonly [string, string]>, onChoose: (name: string) => void) {
    for (const [name, title] of titles) {
      const choose = (): void => {
        this.select(name);
        onChoose(name);
      };
      this.buttons.set(name, list.appendChild(button(title, choose, { role: "tab" })));
    }
    list.addEventListener("keydown", ({ key, target }) => {
      if (!Object.hasOwn(STEPS, key)) return;
      const shown = [...this.buttons.values()].filter(({ hidden }) => !hidden);
      const next = shown.at((shown.indexOf(target as HTMLButtonElement) + STEPS[key]) % shown.length);
      next?.focus();
      next?.click();
    });
  }

  select(chosen: string): void {
    for (const [name, tab] of this.buttons) {
      tab.setAttribute("aria-selected", String(name === chosen));
      tab.tabIndex = name === chosen ? 0 : -1;
    }
  }

  setHidden(name: string, isHidden: boolean): void {
    this.buttons.get(name)?.toggleAttribute("hidden", isHidden);
  }
}
