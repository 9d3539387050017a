// The dialogs: the guide of page.html, and the node types of the schema.
import type { Schema } from "./data.js";
import { describe } from "./views/inspector.js";
import { byId, element } from "./widgets/dom.js";

export function setUpDialogs(): void {
  byId("open-help").addEventListener("click", () => byId<HTMLDialogElement>("help").showModal());
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelector("button")?.addEventListener("click", () => dialog.close());
    // The dialog itself is the target only on its backdrop.
    dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  }
}

export function showNodeTypes(schema: Schema, wanted: string): void {
  const rows = Object.entries(schema).map(([type, description]) => {
    const fields = Object.entries(description.fields).map(([name, kind]) => `${name}: ${kind}`);
    return element(
      "tr",
      { "aria-current": String(type === wanted) },
      element("th", { class: "type", scope: "row" }, type),
      element("td", {}, ...describe(description)),
      element("td", { class: "label" }, fields.join(", ")),
    );
  });
  byId("node-rows").replaceChildren(...rows);
  byId<HTMLDialogElement>("node-types").showModal();
  rows.find(({ ariaCurrent }) => ariaCurrent === "true")?.scrollIntoView({ block: "center" });
}
