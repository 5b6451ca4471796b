// What each folder may import, for dependency-cruiser. docs/architecture.md draws the same map.

/**
 * Each package's folders, from the bottom up. A folder may import the rows below its own, and no other folder.
 * @type {Record<string, string[][]>}
 */
const layers = {
  core: [
    ["classes"],
    ["checks"],
    ["engine"],
    ["define", "nested"],
    ["shapes", "effects"],
    ["map", "fold", "filter"],
    ["traverse"],
  ],
  laws: [["runner"], ["samples"], ["shapes", "effects", "values"]],
  populate: [
    ["matching", "types"],
    ["populating", "batching"],
  ],
  async: [["scheduler"], ["sources"], ["effects"], ["operations", "stream", "task"]],
  quota: [["options", "headers"], ["signals"], ["gate"], ["limiter", "retry", "usage"], ["hooks"]],
};

/** The files beside the folders: entry points, which the law kit has for each structure too, and populate's public functions. */
const TOP_LEVEL = [
  "index",
  "internal",
  "mentioned",
  "released",
  "batched",
  "look-up",
  "populate",
  "dictionary",
  "hash-queue",
  "option-array",
  "queue",
  "zipper",
];

/**
 * @param {[string, string[][]]} entry
 * @returns {import("dependency-cruiser").IForbiddenRuleType[]}
 */
function rulesFor([name, rows]) {
  const source = `^packages/${name}/src/`;
  const oneWay = rows.flatMap((row, level) =>
    row.map((folder) => ({
      name: `${name}-${folder}-imports-only-lower-folders`,
      from: { path: `${source}${folder}/` },
      to: { path: source, pathNot: `${source}(${[folder, ...rows.slice(0, level).flat()].join("|")})/` },
    })),
  );
  const onTheMap = {
    name: `${name}-files-are-in-a-folder-of-the-map`,
    from: {},
    to: { path: source, pathNot: `${source}((${rows.flat().join("|")})/|(${TOP_LEVEL.join("|")})\\.ts$)` },
  };
  return [...oneWay, onTheMap];
}

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [{ name: "no-cycles", from: {}, to: { circular: true } }, ...Object.entries(layers).flatMap(rulesFor)].map(
    (rule) => ({ ...rule, severity: "error" }),
  ),
  options: {
    includeOnly: "^packages/[^/]+/src/",
    exclude: "\\.(test|test-d|fixture)\\.ts$",
    tsConfig: { fileName: "tsconfig.base.json" },
    tsPreCompilationDeps: true,
  },
};
