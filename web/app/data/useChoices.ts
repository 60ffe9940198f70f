import type { AgencyDoubts } from "../api/agencies";
import { getAll } from "../api/client";
import type { Program, Site } from "../api/records";
import { type Resource, together, useAll, useResource } from "../api/useResource";
import { type Places, useBank, usePlaces } from "../shell/bank";

/** All that a record's form can refer to. */
export interface Choices extends Places {
  agencies: Site[];
  programs: Program[];
  /** The counties in which agencies lie, and that are not the food bank's. */
  otherCounties: Site[];
}

/** Agencies can be thousands, so they are read only for the records that need them. */
export function useChoices(withAgencies: boolean): Resource<Choices> {
  const bank = useBank();
  const ifNeeded = (path: string) => (withAgencies ? bank.api(path) : null);
  const places = usePlaces();
  const programs = useAll<Program>(bank.api("/programs"));
  const more = together({
    agencies: useResource<Site[]>(ifNeeded("/agencies"), { load: getAll<Site> }),
    doubts: useResource<AgencyDoubts>(ifNeeded("/agency-doubts")),
  });
  return {
    data:
      places.data && programs.data && (more.data || !withAgencies)
        ? {
            ...places.data,
            branches: places.data.branches.map((branch) =>
              branch.active === false ? { ...branch, name: `${branch.name} (closed)` } : branch,
            ),
            agencies: more.data?.agencies ?? [],
            programs: programs.data,
            otherCounties: (more.data?.doubts.countiesToAdd ?? []).map(({ id, name, state }) => ({
              id,
              name: `${name}, ${state} (not yours)`,
            })),
          }
        : undefined,
    error: places.error ?? programs.error ?? more.error,
    reload: () => [places, programs, more].forEach((part) => part.reload()),
  };
}

/** Without the closed branches, but for the one that the record names already. */
export function withActiveBranches(choices: Choices, record: { branch?: string }): Choices {
  return {
    ...choices,
    branches: choices.branches.filter(({ id, active }) => active !== false || id === record.branch),
  };
}
