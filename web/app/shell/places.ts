import type { Role } from "../api/records";

export interface Section {
  /** Its part of the address. These never change, so that bookmarks keep working. */
  key: string;
  label: string;
  needs?: Role;
}

/** The five places of the app, by the job that is done there. Each opens on its first section. */
export const PLACES: { label: string; sections: [Section, ...Section[]] }[] = [
  { label: "Overview", sections: [{ key: "", label: "Overview" }] },
  {
    label: "Plan",
    sections: [
      { key: "plan", label: "By county" },
      { key: "agencies", label: "By agency" },
      { key: "fairness", label: "Fairness" },
      { key: "scorecard", label: "Scorecard" },
      { key: "what-if", label: "What if", needs: "planner" },
      { key: "studies", label: "Studies" },
      { key: "runs", label: "History" },
    ],
  },
  { label: "Deliveries", sections: [{ key: "deliveries", label: "Deliveries" }] },
  { label: "Outlook", sections: [{ key: "outlook", label: "Outlook" }] },
  {
    label: "Data",
    sections: [
      { key: "data", label: "Records" },
      { key: "setup", label: "Bring files", needs: "planner" },
      { key: "settings", label: "Settings" },
      { key: "access", label: "People", needs: "admin" },
    ],
  },
];
