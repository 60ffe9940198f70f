import { useEffect } from "preact/hooks";
import { AccessPage } from "../access/AccessPage";
import { AgenciesPage } from "../agencies/AgenciesPage";
import { withQuery } from "../api/client";
import { type FoodBank, type Role, ROLES, type Settings } from "../api/records";
import type { KnownMonths } from "../api/reports";
import { together, useResource } from "../api/useResource";
import { DataPage } from "../data/DataPage";
import { DeliveriesPage } from "../deliveries/DeliveriesPage";
import { FairnessPage } from "../fairness/FairnessPage";
import { MonthPage } from "../month/MonthPage";
import { OutlookPage } from "../outlook/OutlookPage";
import { PlanPage, RunPage } from "../plan/PlanPage";
import { ComparePage } from "../runs/ComparePage";
import { RunsPage } from "../runs/RunsPage";
import { ScorecardPage } from "../scorecard/ScorecardPage";
import { SettingsPage } from "../settings/SettingsPage";
import { SetupPage } from "../setup/SetupPage";
import { StudiesPage } from "../studies/StudiesPage";
import { StudyPage } from "../studies/StudyPage";
import { setTimeZone } from "../ui/clock";
import { Loaded } from "../ui/feedback";
import { Select } from "../ui/inputs";
import { Tabs } from "../ui/panels";
import { WhatIfPage } from "../what-if/WhatIfPage";
import { Frame, PageTitle } from "./Frame";
import { BANK, choicesOf } from "./bank";
import { PLACES, type Section } from "./places";
import { navigate, useQuery } from "./router";

export const LAST_BANK = "fairshare.bank";

export function BankFrame({
  bank,
  banks,
  section,
  item,
}: {
  bank: FoodBank;
  banks: FoodBank[];
  section: string;
  item?: string;
}) {
  const query = useQuery();
  const api = (route: string) => `/api/banks/${bank.id}${route}`;
  const view = (route: string) =>
    withQuery(`/banks/${bank.id}${route}`, { month: query.get("month") });
  const allows = (role: Role) => ROLES.indexOf(bank.role) >= ROLES.indexOf(role);
  const months = useResource<KnownMonths>(api("/reports/months"));
  const settings = useResource<Settings>(api("/settings"));
  // Before any view is drawn, since each may ask what day it is.
  if (settings.data) setTimeZone(settings.data.timeZone);

  useEffect(() => localStorage.setItem(LAST_BANK, bank.id), [bank.id]);

  const linkTo = ({ key, label }: Section, current = key === section) => ({
    label,
    href: withQuery(view(key && `/${key}`), { foodType: query.get("foodType") }),
    current,
  });
  const here = PLACES.find(({ sections }) => sections.some(({ key }) => key === section));
  const needs = here?.sections.find(({ key }) => key === section)?.needs ?? "viewer";
  const within = here?.sections.filter(({ needs = "viewer" }) => allows(needs)) ?? [];
  return (
    <Frame
      tools={
        <Select
          label="Food bank"
          hideLabel
          value={bank.id}
          choices={[...choicesOf(banks), ["", "All food banks…"]]}
          onChange={(id) => navigate(id ? `/banks/${id}` : "/banks")}
        />
      }
      navigation={
        <Tabs
          label="Places"
          kind="places"
          links={PLACES.map((place) =>
            linkTo({ ...place.sections[0], label: place.label }, place === here),
          )}
        />
      }
    >
      {here && within.length > 1 && (
        <Tabs label={here.label} kind="sections" links={within.map((each) => linkTo(each))} />
      )}
      <p class="print-only">{bank.name}</p>
      <Loaded of={together({ known: months, settings })}>
        {({ known }) => (
          <BANK.Provider value={{ ...bank, months: known, api, view, allows }}>
            {allows(needs) ? pageFor(section, item) : <NotForYou role={needs} />}
          </BANK.Provider>
        )}
      </Loaded>
    </Frame>
  );
}

/** Its tab is hidden, but an address can be passed on. */
function NotForYou({ role }: { role: Role }) {
  return (
    <>
      <PageTitle title={`This page is for ${role}s`} />
      <p>Ask one of the food bank’s admins for that role.</p>
    </>
  );
}

function pageFor(section: string, item: string | undefined) {
  switch (section) {
    case "":
      return <MonthPage />;
    case "plan":
      return item ? <RunPage key={item} id={item} /> : <PlanPage />;
    case "agencies":
      return <AgenciesPage tab={item ?? "pounds"} />;
    case "deliveries":
      return <DeliveriesPage tab={item ?? "calendar"} />;
    case "outlook":
      return <OutlookPage tab={item ?? "year"} />;
    case "what-if":
      return <WhatIfPage />;
    case "fairness":
      return <FairnessPage />;
    case "scorecard":
      return <ScorecardPage />;
    case "studies":
      return item ? <StudyPage key={item} id={item} /> : <StudiesPage />;
    case "data":
      return <DataPage tab={item ?? "counties"} />;
    case "runs":
      return item === "compare" ? <ComparePage /> : <RunsPage />;
    case "settings":
      return <SettingsPage />;
    case "access":
      return <AccessPage />;
    case "setup":
      return <SetupPage step={item ?? "files"} />;
    default:
      return (
        <>
          <PageTitle title="There is no such page" />
          <p>Choose a place above.</p>
        </>
      );
  }
}
