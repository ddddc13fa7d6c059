export { type KeyPath, type Problem, problemsIn, showPath } from "./schema-problems.ts";
export { YamlFile } from "./yaml-file.ts";
