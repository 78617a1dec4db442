/** Engine folders from the top down. A folder imports only from the rows below its own. */
const ENGINE_ROWS = [
  ["session"],
  ["plugins"],
  ["apdl", "definition"],
  ["export"],
  ["plot"],
  ["analysis", "operators"],
  ["post"],
  ["elements", "meshing", "formats"],
  ["materials", "geometry"],
  ["model"],
  ["data"],
  ["numerics", "shapes"],
  ["base"],
];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

const engineRules = ENGINE_ROWS.flatMap((row, level) =>
  row.map((folder) => {
    const allowed = [folder, ...ENGINE_ROWS.slice(level + 1).flat()];
    return forbid(
      `engine-${folder}-imports-downward`,
      { path: `^engine/${folder}/` },
      { path: "^engine/", pathNot: `^engine/(${allowed.join("|")})/` },
    );
  }),
);

module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid("core-stands-alone", { path: "^core/" }, { pathNot: "^core/" }),
    forbid("sdk-imports-only-core", { path: "^sdk/" }, { path: "^(api|db|engine)/" }),
    forbid("sdk-runs-in-browsers", { path: "^sdk/", pathNot: "^sdk/node" }, { dependencyTypes: ["core"] }),
    forbid(
      "viewer-uses-the-public-sdk",
      { path: "^viewer/" },
      { pathNot: "^viewer/|^sdk/index|node_modules/(@types/)?three/" },
    ),
    forbid("viewer-is-not-imported", { pathNot: "^viewer/" }, { path: "^viewer/" }),
    forbid("engine-knows-no-service", { path: "^engine/" }, { path: "^(api|db|sdk)/|node_modules/express" }),
    forbid("db-knows-no-service", { path: "^db/" }, { path: "^(api|engine|sdk)/" }),
    forbid("sql-stays-in-db", { pathNot: "^db/" }, { path: "node_modules/sqlite3" }),
    ...engineRules,
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^dist/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
