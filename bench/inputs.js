import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rubyFiles } from "../test/differential/answers.js";
import { gemList } from "../test/differential/install.js";

const RAILS_GEM = /^(action[a-z]+|active[a-z]+|rails|railties)-\d/;
/** The size of the smaller input of the scaling rows. */
const UNIT_BYTES = 1_000_000;
export const SCALE = 10;
const LARGE_BYTES = 20_000_000;
/** The larger files of the gem list are generated tables. */
const LONGEST_WRITTEN_FILE = 100_000;

/** About 20 MB of the files, spread evenly over the list. */
function largeSample(origin) {
  const sizeOf = (file) => statSync(join(origin, file)).size;
  const files = rubyFiles(origin).filter((file) => sizeOf(file) < LONGEST_WRITTEN_FILE);
  const share = LARGE_BYTES / files.reduce((sum, file) => sum + sizeOf(file), 0);
  return files.filter((_, index) => Math.floor((index + 1) * share) > Math.floor(index * share));
}

/** Copies of the files to measure on. They lie outside the checkout, where no ignore file hides them from a tool. */
export class Inputs {
  static async prepare(scratch, { folder, large }) {
    const origin = folder ?? (await gemList());
    const files = large ? largeSample(origin) : rubyFiles(origin).filter((file) => folder || RAILS_GEM.test(file));
    if (files.length === 0) throw new Error(`${origin} holds no .rb file`);
    return new Inputs(scratch, origin, files);
  }

  constructor(scratch, origin, files) {
    Object.assign(this, { scratch, origin, files });
    this.folder = this.copy("files", origin, files);
    this.bytes = files.reduce((sum, file) => sum + statSync(join(origin, file)).size, 0);
    this.description = `${files.length} files, ${(this.bytes / 1e6).toFixed(1)} MB`;
  }

  copy(name, origin, files) {
    const folder = join(this.scratch, name);
    mkdirSync(folder, { recursive: true });
    for (const file of files) cpSync(join(origin, file), join(folder, file), { dereference: true });
    return folder;
  }

  /** Returns the path of a new file. */
  write(name, text) {
    const path = join(this.scratch, name);
    writeFileSync(path, text);
    return path;
  }

  /** A folder with `times` copies of the files. */
  repeatedFolder(times, files = this.files) {
    const name = `${files.length}-files-${times}-times`;
    for (let copy = 0; copy < times; copy++) this.copy(join(name, String(copy)), this.origin, files);
    return join(this.scratch, name);
  }

  /** A megabyte of the files, less those that would end a longer text or change its encoding. */
  unitFiles() {
    let total = 0;
    return this.files.filter((file) => {
      if (total >= UNIT_BYTES) return false;
      const bytes = readFileSync(join(this.origin, file));
      if (/^__END__|^#.*coding[:=]|^\uFEFF/m.test(bytes.toString())) return false;
      total += bytes.length;
      return true;
    });
  }

  /** One file with `times` copies of the text of `unitFiles`. */
  joinedFile(times) {
    const text = this.unitFiles()
      .map((file) => `${readFileSync(join(this.origin, file), "utf8")}\n`)
      .join("");
    return this.write(`joined-${times}-times.rb`, text.repeat(times));
  }
}
