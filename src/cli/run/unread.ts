// What a task says of a file that it does not read.
import { Status } from "../exit.js";
import type { Report } from "./report.js";
import type { InputFile } from "./task.js";

/** For a file that has the names which a search needs. True if it is Haml or Slim, and goes to the summary instead. */
export function isPassedOver({ isUnreadView = false }: InputFile, report: Report): boolean {
  if (isUnreadView) report.remarkOnFile("not searched, though a match may be there: Haml and Slim are not read");
  return isUnreadView;
}

/** True if the file is a template, which is then an error. `reader` is a command or a flag that has only Ruby. */
export function refusesTemplate({ template }: InputFile, report: Report, reader: string): boolean {
  if (template !== undefined) report.error(`this is a template, and \`${reader}\` takes only Ruby`, Status.Trouble);
  return template !== undefined;
}
