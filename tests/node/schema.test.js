import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { InputError, solve } from "dockmix";
import { casesIn } from "../../bench/cases.js";
import { GENERATED_SCHEMA } from "../../scripts/build/types.js";
import { schema, schemaErrors } from "../support/schema.js";

test("the published schema is the one that the Rust types give (npm run schema)", () => {
  assert.deepEqual(schema, JSON.parse(readFileSync(GENERATED_SCHEMA, "utf8")));
});

for (const folder of ["bench/cases", "examples"]) {
  test(`every scenario in ${folder} fits the schema`, () => {
    const cases = casesIn(folder);
    assert.ok(cases.length > 0);
    for (const { name, read } of cases) assert.deepEqual(schemaErrors(read()), [], name);
  });
}

test("the schema and the solver agree on each field's range", async () => {
  const base = () => ({
    docks: [{ name: "D", length: 9, cycle_days: 2 }],
    ships: [{ name: "S", length: 5 }],
  });
  const owners = [
    [schema, (scenario) => scenario],
    [schema.$defs.Dock, (scenario) => scenario.docks[0]],
    [schema.$defs.Ship, (scenario) => scenario.ships[0]],
  ];
  for (const [{ properties }, ownerIn] of owners) {
    for (const field of [...Object.keys(properties), "misspelt"]) {
      for (const value of [-1, 0, 1, 1.5, 17, 2e9, "", true]) {
        const scenario = base();
        ownerIn(scenario)[field] = value;
        const result = await solve(scenario).catch((error) => error);
        if (schemaErrors(scenario).length > 0)
          assert.ok(result instanceof InputError, `${field}: ${value}`);
        else assert.equal(result.status, "optimal", `${field}: ${value}`);
      }
    }
  }
});
