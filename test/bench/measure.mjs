// Times whole processes. Peak memory comes from GNU time.
import { spawnSync } from "node:child_process";

// Where this is set, Node takes 90 ms longer to start.
const { NODE_EXTRA_CA_CERTS: _, ...environment } = process.env;

export { environment };

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Runs commands one after another. Returns their seconds in all, and the most megabytes that one held. */
export function run(...commands) {
  const start = performance.now();
  const peaks = commands.map((command) => {
    const { status, stderr, error } = spawnSync("time", ["--format", "%M", ...command], {
      encoding: "utf8",
      env: environment,
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (error) throw new Error("the benchmark needs GNU time (on Debian: time)");
    if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
    return Number(stderr.trim().split("\n").at(-1)) / 1024;
  });
  return { seconds: (performance.now() - start) / 1000, megabytes: Math.max(...peaks) };
}

/** The median of each job, and of the first's ratios to the second. They take turns, so that all meet the same noise. */
export function race(rounds, ...jobs) {
  const results = Array.from({ length: rounds }, () => jobs.map((job) => job()));
  const medians = (pick) => ({
    seconds: median(results.map((round) => pick(round, "seconds"))),
    megabytes: median(results.map((round) => pick(round, "megabytes"))),
  });
  return {
    each: jobs.map((_, index) => medians((round, key) => round[index][key])),
    ratio: medians((round, key) => round[0][key] / round.at(-1)[key]),
  };
}

export const describe = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

/** Prints a Markdown table a row at a time, since each may take a while. */
export function table(...headings) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}
