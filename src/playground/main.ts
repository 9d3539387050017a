// The page's one script. Its worker runs the same text, so the file holds the library once.
import type { PageData } from "./data.js";
import { setUpDialogs } from "./help.js";
import { serveTrials } from "./rule/runner.js";
import { startSession } from "./session.js";
import { byId } from "./widgets/dom.js";
import { makeSplitter } from "./widgets/splitter.js";

if (typeof document === "undefined") {
  serveTrials();
} else {
  const data = JSON.parse(byId("data").textContent) as PageData;
  byId("version").textContent = data.version;
  makeSplitter(byId("column-splitter"), "--left");
  makeSplitter(byId("row-splitter"), "--top");
  setUpDialogs();
  void startSession(data, document.currentScript?.textContent ?? "");
}
