import { describe, expect, test, vi } from "vitest";
import { availableResources, defaultWorkerCount, workerLimits } from "../../src/cli/run/resources.js";
import { folderWith, numbered, rubyast } from "./helpers.js";

vi.mock("node:os", async (original) => ({
  ...(await original()),
  availableParallelism: () => 64,
  totalmem: () => 2 ** 36,
}));

const MB = 2 ** 20;

describe("on a host of 64 cores and 64 GB", () => {
  test.each([
    ["no control group", "", {}, 64, 65536],
    ["version 2 without limits", "0::/", { "cpu.max": "max 100000\n", "memory.max": "max\n" }, 64, 65536],
    ["version 2", "0::/", { "cpu.max": "150000 100000\n", "memory.max": `${512 * MB}\n` }, 2, 512],
    [
      "version 2, limited further out",
      "0::/pod/job",
      { "pod/cpu.max": "50000 100000", "pod/job/cpu.max": "max 100000", "pod/memory.max": `${900 * MB}` },
      1,
      900,
    ],
    [
      "version 1, mounted at the container's own group",
      "5:cpuset:/other\n4:memory:/docker/1\n3:cpu,cpuacct:/docker/1",
      {
        "cpu/cpu.cfs_quota_us": "300000\n",
        "cpu/cpu.cfs_period_us": "100000\n",
        "memory/memory.limit_in_bytes": `${1024 * MB}\n`,
      },
      3,
      1024,
    ],
    [
      "version 1 without limits",
      "4:memory:/\n3:cpu:/",
      {
        "cpu/cpu.cfs_quota_us": "-1\n",
        "cpu/cpu.cfs_period_us": "100000\n",
        "memory/memory.limit_in_bytes": "9223372036854771712\n",
      },
      64,
      65536,
    ],
  ])("%s", (_, membership, limits, cores, memoryMb) => {
    vi.spyOn(process, "constrainedMemory").mockReturnValue(0);
    const files = Object.entries(limits).map(([path, text]) => [`sys/fs/cgroup/${path}`, text]);
    const root = folderWith({ ...Object.fromEntries(files), "proc/self/cgroup": membership });
    expect(availableResources(root)).toEqual({ cores, memoryMb });
  });
});

test.each([256, 512, 2048, 65536])("the default workers, or a roomy one, fit into %i MB", (memoryMb) => {
  const resources = { cores: 64, memoryMb };
  const count = defaultWorkerCount(resources);
  const [usual, roomy] = [false, true].map((isRoomy) => workerLimits(resources, count, isRoomy).maxOldGenerationSizeMb);
  expect(count * usual).toBeLessThanOrEqual(memoryMb / 2);
  expect(roomy).toSatisfy((heap) => heap >= memoryMb / 2 && heap <= memoryMb * 0.75);
});

test("the command sizes its workers by the memory that it may use", () => {
  const probe = `process.constrainedMemory = () => ${512 * MB};
    process.on("worker", (worker) => require("fs").writeSync(1, worker.resourceLimits.maxOldGenerationSizeMb + " "));`;
  const files = { ...numbered(4, (index) => `# ${"x".repeat(index === 3 ? 3 * MB : 9)}`), "probe.cjs": probe };
  const env = { NODE_OPTIONS: "--require ./probe.cjs" };
  expect(rubyast(["check", "--jobs", "2", "."], { files, env })).toMatchObject({ status: 0, stdout: "128 128 256 " });
});
