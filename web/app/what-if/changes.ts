import type { Scenario } from "../api/planning";
import type { ModelParameters, Site } from "../api/records";
import { freeId } from "../shell/ids";
import { scaled } from "../ui/form";

/** What a user is trying out, in the shape that a request for a run takes. */
export interface Changes {
  parameters: Partial<Omit<ModelParameters, "hub"> & { hub: string | null }>;
  wholeMonth?: true;
  suppose: {
    capacities: Record<string, number>;
    branches: (Site & { capacity: number; operatingCost: number })[];
    distances: { from: string; to: string; miles: number }[];
  };
}

/** The names in the address, where each change is kept as it was typed. */
export const CHANGE_KEYS = {
  gap: "gapPoints",
  exempt: "exemptFullCounties",
  mile: "dollarsAMile",
  truck: "truckPounds",
  hub: "hub",
  collectAll: "collectAll",
  budget: "budgetDollars",
  wholeMonth: "wholeMonth",
  capacity: "capacity.",
  branchCounty: "branchIn",
  branchCapacity: "branchPounds",
  branchCost: "branchDollars",
  milesFrom: "milesFrom.",
};

/** As a hub: none, though the settings have one. An id cannot consist of dots. */
export const NO_HUB = ".";

/** A source with no place on the map needs its miles to a new branch. */
export function unplacedSources(scenario: Scenario): Site[] {
  return scenario.nationalSources.filter((source) => source.latitude == null);
}

/** Undefined if nothing is changed. A candidate branch counts once all its fields are filled. */
export function changesIn(
  query: URLSearchParams,
  scenario: Scenario,
  places: Site[],
): Changes | undefined {
  const numberAt = (key: string) => (query.get(key) ? Number(query.get(key)) : undefined);
  const gap = numberAt(CHANGE_KEYS.gap);
  const exempt = query.get(CHANGE_KEYS.exempt);
  const hub = query.get(CHANGE_KEYS.hub);
  const collectAll = query.get(CHANGE_KEYS.collectAll);
  const hasOwnTruck = Boolean(query.get(CHANGE_KEYS.mile)) || Boolean(query.get(CHANGE_KEYS.truck));
  const parameters = {
    equityCap: gap === undefined ? undefined : scaled(gap, 0.01),
    exemptFullCounties: exempt ? exempt === "true" : undefined,
    shippingCostPerMile: numberAt(CHANGE_KEYS.mile),
    truckCapacity: numberAt(CHANGE_KEYS.truck),
    hub: hub === NO_HUB ? null : (hub ?? undefined),
    fleet: hasOwnTruck && scenario.parameters.fleet ? [] : undefined,
    collectAll: collectAll ? collectAll === "true" : undefined,
    transportBudget: numberAt(CHANGE_KEYS.budget),
  };
  const capacities = [...scenario.counties, ...scenario.branches].flatMap(
    ({ id }): [string, number][] => {
      const capacity = numberAt(CHANGE_KEYS.capacity + id);
      return capacity === undefined ? [] : [[id, capacity]];
    },
  );
  const changes: Changes = {
    parameters,
    wholeMonth: query.has(CHANGE_KEYS.wholeMonth) || undefined,
    suppose: { capacities: Object.fromEntries(capacities), branches: [], distances: [] },
  };

  const county = scenario.counties.find(({ id }) => id === query.get(CHANGE_KEYS.branchCounty));
  const capacity = numberAt(CHANGE_KEYS.branchCapacity);
  const operatingCost = numberAt(CHANGE_KEYS.branchCost);
  const hauls = unplacedSources(scenario).map(({ id }) => ({
    from: id,
    miles: numberAt(CHANGE_KEYS.milesFrom + id) ?? NaN,
  }));
  if (
    county &&
    capacity !== undefined &&
    operatingCost !== undefined &&
    !hauls.some((haul) => isNaN(haul.miles))
  ) {
    const name = `New branch in ${county.name}`;
    const id = freeId(name, places);
    changes.suppose.branches.push({
      id,
      name,
      latitude: county.latitude,
      longitude: county.longitude,
      capacity,
      operatingCost,
    });
    changes.suppose.distances = hauls.map((haul) => ({ ...haul, to: id }));
  }
  return changesRecords(changes) || changes.wholeMonth ? changes : undefined;
}

function changesRecords(changes: Changes): boolean {
  const { capacities, branches } = changes.suppose;
  return changesSettings(changes) || Object.keys(capacities).length > 0 || branches.length > 0;
}

function changesSettings(changes: Changes): boolean {
  return Object.values<unknown>(changes.parameters).some((value) => value !== undefined);
}
