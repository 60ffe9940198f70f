import { useEffect, useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { apiEvents } from "../api/client";
import type { FoodBank } from "../api/records";
import { useAll, useResource } from "../api/useResource";
import { Loaded } from "../ui/feedback";
import { BankFrame, LAST_BANK } from "./BankFrame";
import { BanksPage } from "./BanksPage";
import { Frame, PageTitle } from "./Frame";
import { SignIn } from "./SignIn";
import { navigate, useAddress } from "./router";
import { type Session, SESSION } from "./session";
import { takeWantedLink } from "./wantedLink";

export function App() {
  const session = useResource<Session>("/session", { once: true });
  const { reload } = session;

  const [crash] = useErrorBoundary((error) => console.error(error)) as [unknown, unknown];
  useLayoutEffect(() => apiEvents.addEventListener("signed-out", reload), [reload]);

  if (crash) {
    return (
      <Frame>
        <PageTitle title="This page met an error" />
        <p>
          Nothing is lost. Load the page again, and if the error stays, tell whoever runs Fairshare
          for you.
        </p>
      </Frame>
    );
  }
  if (!session.data)
    return (
      <Frame>
        <Loaded of={session}>{() => null}</Loaded>
      </Frame>
    );
  return (
    <SESSION.Provider value={session.data}>
      {session.data.name ? <SignedIn /> : <SignIn oidc={session.data.oidc} />}
    </SESSION.Provider>
  );
}

function SignedIn() {
  const banks = useAll<FoodBank>("/api/banks");
  const { pathname, params } = useAddress();
  const isHome = pathname === "/";
  const bank = banks.data?.find((each) => each.id === params.bank);
  // Every way of signing in ends at "/".
  const [wanted] = useState(takeWantedLink);
  const home = isHome && banks.data ? (wanted ?? homeAmong(banks.data)) : undefined;
  useEffect(() => {
    if (home) navigate(home, "replace");
  }, [home]);

  if (bank && banks.data)
    return (
      <BankFrame
        key={bank.id}
        bank={bank}
        banks={banks.data}
        section={params.section ?? ""}
        item={params.item && encodeURIComponent(params.item)}
      />
    );
  return (
    <Frame>
      <Loaded of={banks}>{(all) => !isHome && <BanksPage banks={all} />}</Loaded>
    </Frame>
  );
}

/** The food bank that was open last, or the only one. */
function homeAmong(banks: FoodBank[]): string {
  const last = banks.find(
    (bank) => bank.id === localStorage.getItem(LAST_BANK) || banks.length === 1,
  );
  return last ? `/banks/${last.id}` : "/banks";
}
