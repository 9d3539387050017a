// A list of any length, of which only the visible rows exist.
import { element } from "./dom.js";

/** In pixels; the style sheet has it as `--row`. */
const ROW_HEIGHT = 22;
const SPARE_ROWS = 8;

export interface RowListOwner {
  draw(index: number): HTMLElement;
  /** The pointer is over a row, or has left the list. */
  point(index: number | null): void;
  /** By a click or by the keyboard. */
  choose(index: number): void;
}

export class RowList {
  selected = -1;
  private count = 0;
  private pointed: number | null = null;
  private readonly visible = element("div", { class: "visible-rows", role: "none" });
  private readonly all = element("div", { class: "all-rows", role: "none" }, this.visible);

  constructor(
    private readonly box: HTMLElement,
    private readonly owner: RowListOwner,
  ) {
    box.append(this.all);
    box.addEventListener("scroll", () => this.draw());
    box.addEventListener("keydown", (event) => this.onKey(event));
    box.addEventListener("pointermove", (event) => this.point(this.indexAt(event)));
    box.addEventListener("pointerleave", () => this.point(null));
    box.addEventListener("click", (event) => {
      const index = this.indexAt(event);
      if (index !== null) this.choose(index);
    });
    new ResizeObserver(() => this.draw()).observe(box);
  }

  setRows(count: number, selected: number = -1): void {
    [this.count, this.selected, this.pointed] = [count, selected, null];
    this.all.style.height = `${count * ROW_HEIGHT}px`;
    this.draw();
  }

  /** Scrolls to the row: by little if it is next to those in view, and else to the middle. */
  select(index: number): void {
    this.selected = index;
    const { scrollTop, clientHeight } = this.box;
    const top = index * ROW_HEIGHT;
    const nearest = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    if (index >= 0)
      this.box.scrollTop = Math.abs(nearest - scrollTop) <= 2 * ROW_HEIGHT ? nearest : top - clientHeight / 2;
    this.draw();
  }

  choose(index: number): void {
    this.select(index);
    this.owner.choose(index);
  }

  indexAt({ target }: Event): number | null {
    const row = (target as Element).closest<HTMLElement>("[data-index]");
    return row === null ? null : Number(row.dataset.index);
  }

  private point(index: number | null): void {
    if (index !== this.pointed) this.owner.point((this.pointed = index));
  }

  private onKey(event: KeyboardEvent): void {
    const page = Math.floor(this.box.clientHeight / ROW_HEIGHT) - 1;
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -this.count, End: this.count };
    if (!Object.hasOwn(steps, event.key) || this.count === 0) return;
    event.preventDefault();
    const index = this.selected + steps[event.key as keyof typeof steps];
    this.choose(Math.max(0, Math.min(index, this.count - 1)));
  }

  private draw(): void {
    const { scrollTop, clientHeight, id } = this.box;
    const end = Math.min(this.count, Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS);
    const first = Math.max(0, Math.min(end, Math.floor(scrollTop / ROW_HEIGHT)) - SPARE_ROWS);
    const rows = Array.from({ length: end - first }, (_, offset) => {
      const index = first + offset;
      const row = this.owner.draw(index);
      row.id = `${id}-${index}`;
      row.dataset.index = String(index);
      row.setAttribute("aria-selected", String(index === this.selected));
      return row;
    });
    this.visible.style.top = `${first * ROW_HEIGHT}px`;
    this.visible.replaceChildren(...rows);
    if (this.selected >= first && this.selected < end)
      this.box.setAttribute("aria-activedescendant", `${id}-${this.selected}`);
    else this.box.removeAttribute("aria-activedescendant");
  }
}
