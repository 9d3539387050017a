// Keeps the state of the page in the tab's history, where unlike the address it is neither listed nor sent anywhere.
import type { State } from "./state.js";

const SAVE_DELAY_MS = 400;

/** What an entry of the history holds. */
interface Saved {
  /** The page may have been written anew, with other code. */
  readonly given: string;
  readonly id: number;
  readonly state: State;
}

export class Visits {
  private id = Math.random();
  /** The browser tells of Back only afterwards, when the entry that was left can no longer be written. */
  private readonly left = new Map<number, State>();
  /** The source and the rule as they were opened. */
  private opened = "";
  private timer: number | undefined;

  constructor(
    private readonly given: string,
    private readonly current: () => State,
  ) {
    // Chromium drops what `pagehide` writes, and a phone sends no `beforeunload`.
    addEventListener("beforeunload", () => this.save());
    addEventListener("visibilitychange", () => this.save());
  }

  /** Has the user changed the source or the rule since `markOpened`? */
  get isEdited(): boolean {
    return this.opened !== this.work;
  }

  markOpened(): void {
    this.opened = this.work;
  }

  saveSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  /** Starts a new entry, so that Back brings the present state again. */
  branch(): void {
    this.save();
    this.id = Math.random();
    history.pushState(null, "", addressWithoutLink());
    // Back may come before the next save, and Forward finds what was left only by the id of its entry.
    this.save();
  }

  /** After Back, Forward or a link. */
  leave(): void {
    clearTimeout(this.timer);
    this.left.set(this.id, this.current());
  }

  /** The unchecked state of the entry that the tab is at, if it has been there before. */
  arrive(): unknown {
    const saved = history.state as Saved | null;
    this.id = saved?.id ?? Math.random();
    return saved?.given === this.given ? (this.left.get(this.id) ?? saved.state) : null;
  }

  private get work(): string {
    const { code, rule } = this.current();
    return JSON.stringify([code, rule]);
  }

  private save(): void {
    clearTimeout(this.timer);
    const { given, id } = this;
    // A link in the address would no longer say what the page shows, and could not be opened here again.
    const address = this.isEdited ? addressWithoutLink() : undefined;
    history.replaceState({ given, id, state: this.current() } satisfies Saved, "", address);
    this.left.delete(id);
  }
}

export function addressWithoutLink(): string {
  return location.href.split("#")[0];
}
