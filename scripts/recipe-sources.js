import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";

/** For src/rules/recipes.ts. They are built in, since neither the executable nor a browser has files beside it. */
export function recipeSources() {
  const files = readdirSync("recipes", { recursive: true }).map((file) => file.replaceAll("\\", "/"));
  return files
    .filter((file) => file.endsWith(".yml"))
    .sort()
    .map((file) => {
      const text = readFileSync(`recipes/${file}`, "utf8");
      const data = parse(text, { schema: "failsafe", merge: true, maxAliasCount: -1 });
      return [file.includes("/") ? file : file.replace(/\.yml$/, ""), text, JSON.stringify(data)];
    });
}
