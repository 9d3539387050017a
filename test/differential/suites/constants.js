// Ruby loads each library, and says which constant each mention in it means.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cached } from "../cache.js";
import { execute, GEM_LIST, gemFolder, rubyEnvironment } from "../install.js";

export const description =
  "`constantAt` is never wrong on 40 gems, and knows 99.5% of their own constants but Rouge's tokens";

/** Each gem with what to require first, if that is not its name. */
const GEMS = `actionmailer:action_mailer actionpack:action_controller actionview:action_view activejob:active_job
  activemodel:active_model activerecord:active_record activesupport:active_support/all addressable aws-sdk-core builder
  commander concurrent-ruby:concurrent csv diff-lcs excon faraday highline httpclient i18n jmespath jwt kramdown liquid
  mail minitest net-imap:net/imap rack rake rdoc regexp_parser reline representable rexml:rexml/document rouge
  rspec-core:rspec/core rspec-mocks:rspec/mocks rubyzip:zip sequel thor tzinfo`
  .split(/\s+/)
  .map((entry) => entry.split(":"));
/** Its own macro makes the constants of its tokens, which nothing short of running it shows. */
const NOT_COUNTED = "rouge";
const LEAST_KNOWN = 0.995;
const SCRIPT = fileURLToPath(new URL("../ruby/constants.rb", import.meta.url));

export async function run({ library, options, tally }) {
  let [own, known] = [0, 0];
  const chosen = GEMS.filter(([gem], index) => gem.includes(options.name ?? "") && index % options.sample === 0);
  for (const [gem, feature = gem] of chosen) {
    const files = await answersOf(gem, feature);
    const project = library.indexProject(files.map(({ path, source }) => ({ path, input: source })));
    const [unknown, counts] = [[], { own: 0, known: 0 }];
    for (const { path, source, mentions } of files) {
      for (const [offset, target, isOwn] of mentions) {
        const actual = project.constantAt(path, offset);
        const place = () => `${gem}/${path}:${source.slice(0, offset).split("\n").length}`;
        const isWrong = actual !== null && actual !== target;
        tally.record("never-wrong", isWrong ? place() : gem, isWrong ? `means ${target}, not ${actual}` : null);
        counts.own += Number(isOwn);
        counts.known += Number(isOwn && actual === target);
        if (isOwn && actual === null) unknown.push(`${place()} ${target}`);
      }
    }
    if (gem !== NOT_COUNTED) [own, known] = [own + counts.own, known + counts.known];
    if (unknown.length > 0)
      console.log(`${unknown.length} of ${counts.own} unknown: ${unknown.slice(0, options.show).join(", ")}`);
  }
  const share = `${known} of the ${own} mentions of their own constants are known`;
  console.log(`Without ${NOT_COUNTED}, ${share}`);
  tally.record("known", "all", known >= own * LEAST_KNOWN ? null : share);
}

async function answersOf(gem, feature) {
  const folder = await cached(`constants-${gem}`, [GEM_LIST, feature, readFileSync(SCRIPT, "utf8")], async (folder) => {
    const args = [
      "-W0",
      "-Eutf-8",
      ...(await loadPath()).map((path) => `-I${path}`),
      SCRIPT,
      await libraryOf(gem),
      feature,
    ];
    mkdirSync(folder);
    const options = { cwd: folder, env: await rubyEnvironment(), maxBuffer: Infinity };
    writeFileSync(join(folder, "case.json"), execute("ruby", args, options));
  });
  return JSON.parse(readFileSync(join(folder, "case.json"), "utf8")).project;
}

async function libraryOf(gem) {
  return join(await gemFolder(gem), "lib", gem === "concurrent-ruby" ? gem : "");
}

/** The list is unpacked and not built, so Ruby's own copy serves for a gem that needs its part in C. */
async function loadPath() {
  const paths = [];
  for (const [gem] of GEM_LIST) {
    if (gem === "concurrent-ruby" || !existsSync(join(await gemFolder(gem), "ext"))) paths.push(await libraryOf(gem));
  }
  return paths;
}
