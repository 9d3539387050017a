import { type NodeOf, parse, type TemplateNodes, walk } from "rubyast";

declare module "rubyast" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface OptionalNodes extends TemplateNodes {}
}

export const texts: string[] = [];
export const isRaw = (output: NodeOf<"erb_output">): boolean => output.form === "raw";

walk(parse("<p>", { template: "erb" }).ast, { erb_text: ({ value }) => void texts.push(value) });
