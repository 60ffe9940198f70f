import { afterEach, expect, test, vi } from "vitest";
import { send } from "../app/api/client";
import { createOnce } from "../app/data/createOnce";
import { bankAdder } from "../app/shell/newBank";
import { answering, LOST } from "./answering";

const STUDIES = "/api/banks/b/studies";
const GIFTS = "/api/banks/b/donations";
const TAKEN = [409, { code: "ALREADY_EXISTS" }];

afterEach(() => vi.unstubAllGlobals());

test("a request keeps its key until it is answered, and the next has a new one", async () => {
  const asked = answering(LOST, [502, undefined], [202, {}], [202, {}]);

  for (let time = 0; time < 4; time++) await send("POST", STUDIES, { kind: "hub" }).catch(String);

  expect(asked.map(({ key }) => key === asked[0].key)).toEqual([true, true, true, false]);
});

test("another request does not get the key of a lost one", async () => {
  const asked = answering(LOST, [202, {}]);

  await send("POST", STUDIES, { kind: "hub" }).catch(String);
  await send("POST", STUDIES, { kind: "budget" });

  expect(asked[1].key).not.toBe(asked[0].key);
});

test("a form that was edited after a lost answer finds what it had stored", async () => {
  const asked = answering(
    [409, { code: "IDEMPOTENCY_KEY_REUSED", errors: [{ field: "id", value: "g 1" }] }],
    [200, { id: "g 1", pounds: 5, version: 2 }],
  );

  expect(await createOnce(GIFTS, "k", { pounds: 6 })).toEqual({
    earlier: { id: "g 1", pounds: 5, version: 1 },
  });
  expect(asked).toMatchObject([{ key: "k" }, { path: `${GIFTS}/g%201` }]);
});

test("a food bank whose answer was lost gets no twin", async () => {
  const asked = answering(LOST, TAKEN, [200, { id: "harvest" }]);
  const add = bankAdder();

  await add("Harvest", []).catch(String);

  expect(await add("Harvest Two", [{ id: "harvest" }])).toEqual({ id: "harvest" });
  expect(asked.slice(1)).toMatchObject([
    { method: "POST", body: { id: "harvest" } },
    { method: "PUT", path: "/api/banks/harvest", body: { name: "Harvest Two" } },
  ]);
});

test("a food bank can have the name of a deleted one", async () => {
  const asked = answering(TAKEN, [201, {}]);

  await bankAdder()("Harvest", []);

  expect(asked.map(({ body }) => body.id)).toEqual(["harvest", "harvest-2"]);
});
