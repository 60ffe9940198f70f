// Writes the API's types from the OpenAPI document that the system tests leave behind.
import { readFile, writeFile } from "node:fs/promises";
import openapiTS, { astToString } from "openapi-typescript";

const served = JSON.parse(await readFile("../tests/system-tests/target/openapi.json", "utf8"));
// The app builds its own addresses, and the descriptions are in the document.
const schemas = JSON.parse(JSON.stringify(served.components.schemas), (key, value) =>
  (key === "description" && typeof value === "string") ||
  key === "examples" ||
  key === "format" ||
  key === "default"
    ? undefined
    : value,
);
const types = await openapiTS(
  { ...served, paths: {}, components: { schemas } },
  { alphabetize: true },
);
await writeFile(
  "app/api/schema.d.ts",
  `// Made by "npm run types". Do not edit.\n${astToString(types)}`,
);
