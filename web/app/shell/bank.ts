import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { FoodBank, Role, Site, StoredPlace } from "../api/records";
import type { KnownMonths } from "../api/reports";
import { type Resource, together, useAll } from "../api/useResource";
import type { Choice } from "../ui/inputs";

export interface OpenBank extends FoodBank {
  months: KnownMonths;
  /** Whether the user's role is this one or a higher one. The API checks it again. */
  allows: (role: Role) => boolean;
  /** The address of one of its routes in the API. */
  api: (path: string) => string;
  /** The address of one of its views, in the month that the user has chosen. */
  view: (path: string) => string;
}

export const BANK = createContext<OpenBank | null>(null);

export function useBank(): OpenBank {
  const bank = useContext(BANK);
  if (!bank) throw new Error("This view needs a food bank around it");
  return bank;
}

export interface Places {
  counties: StoredPlace[];
  branches: StoredPlace[];
  sources: StoredPlace[];
}

export function usePlaces(): Resource<Places> {
  const bank = useBank();
  return together({
    counties: useAll<StoredPlace>(bank.api("/counties")),
    branches: useAll<StoredPlace>(bank.api("/branches")),
    sources: useAll<StoredPlace>(bank.api("/sources")),
  });
}

/** A branch often shares its name with a county, so among other places it says what it is. */
export function asBranch<T extends Site>(branch: T): T {
  return { ...branch, name: `${branch.name} (branch)` };
}

export function choicesOf(sites: Site[]): Choice[] {
  return sites.map((site): Choice => [site.id, site.name]).sort((a, b) => a[1].localeCompare(b[1]));
}
