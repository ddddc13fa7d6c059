// Loading Ajv and compiling a schema takes longer than all the rest of a `check`. So the build has Ajv compile the
// assignment schemas, and the bundle loads Ajv itself only to explain data that does not fit, or for another schema.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const VALIDATE = fileURLToPath(new URL("../packages/course/src/yaml/validate.ts", import.meta.url));
const require = createRequire(VALIDATE);

async function assignmentSchemas() {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { CaseSchema, SCHEMAS } from "../assignment/index.ts";
        export default [...Object.values(SCHEMAS), CaseSchema];`,
      resolveDir: dirname(VALIDATE),
    },
    bundle: true,
    write: false,
    platform: "node",
    format: "cjs",
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, require);
  return module.exports.default;
}

/** Registers each distinct part of a schema once, as Ajv would otherwise repeat its code wherever it is used. */
function partsIn(ajv) {
  const names = new Map();
  const reference = (part) => (typeof part === "object" ? { $ref: register(part) } : part);
  const references = (parts) => Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, reference(part)]));
  function register({ description, title, ...schema }) {
    if (schema.properties) schema.properties = references(schema.properties);
    if (schema.patternProperties) schema.patternProperties = references(schema.patternProperties);
    if (schema.anyOf) schema.anyOf = schema.anyOf.map(reference);
    if (schema.items?.type || schema.items?.anyOf) schema.items = reference(schema.items);
    const text = JSON.stringify(schema);
    if (!names.has(text)) {
      names.set(text, `fits${names.size}`);
      ajv.addSchema(schema, names.get(text));
    }
    return names.get(text);
  }
  return register;
}

/** A module that stands in for `validate.ts`. A schema is known by its text, so a changed one is never mistaken. */
async function standIn() {
  const schemas = await assignmentSchemas();
  const { Ajv } = require("ajv");
  const ajv = new Ajv({ messages: false, inlineRefs: false, code: { source: true, esm: true, lines: true } });
  const names = schemas.map(partsIn(ajv));
  const entries = schemas.map((schema, index) => `[${JSON.stringify(JSON.stringify(schema))}, ${names[index]}]`);
  return `${require("ajv/dist/standalone")(ajv, Object.fromEntries(names.map((name) => [name, name])))}
    const byText = new Map([${entries}]);
    const bySchema = new WeakMap();
    export function problemsIn(data, schema) {
      if (!bySchema.has(schema)) bySchema.set(schema, byText.get(JSON.stringify(schema)));
      return bySchema.get(schema)?.(data) ? [] : require("./validate.ts?original").problemsIn(data, schema);
    }`;
}

export const precompiledSchemas = {
  name: "precompiled-schemas",
  setup(bundler) {
    bundler.onLoad({ filter: /validate\.ts$/ }, async ({ path, suffix }) =>
      path === VALIDATE && !suffix ? { contents: await standIn(), loader: "js" } : undefined,
    );
  },
};
