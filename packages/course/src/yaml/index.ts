export { type KeyPath, type Problem, showPath } from "./schema-problems.ts";
export { problemsIn } from "./validate.ts";
export { YamlFile } from "./yaml-file.ts";
