import { createBrowserHistory, createRouter, type Params } from "@remix-run/router";
import { useLayoutEffect, useState } from "preact/hooks";
import { withQuery } from "../api/client";
import { agreesToDrop, hasUnsaved } from "./unsaved";

const router = createRouter({
  history: createBrowserHistory(),
  routes: [{ path: "/banks/:bank/:section?/:item?/*" }, { path: "*" }],
});

const UNSAVED = "unsaved";
const SAVED = "saved";

/** What the edits on a screen belong to. */
function subjectOf({ pathname, search }: { pathname: string; search: string }): string {
  const query = new URLSearchParams(search);
  return [pathname, query.get("month"), query.get("schedule")].join();
}

export function navigate(href: string, how: "push" | "replace" = "push"): void {
  void router.navigate(href, { replace: how === "replace" });
}

/** Sets or, with null, removes parameters of the address. It adds no step for the Back button. */
export function setQuery(changes: Record<string, string | null>): void {
  navigate(hrefWith(changes), "replace");
}

/** The same, when the edits on the screen have just been saved as what the address now names. */
export function setQueryToSaved(changes: Record<string, string>): void {
  void router.navigate(hrefWith(changes), { replace: true, state: SAVED });
}

/** The address as it would be with these parameters. */
export function hrefWith(changes: Record<string, string | null>): string {
  const { pathname, search } = router.state.location;
  return withQuery(pathname, { ...Object.fromEntries(new URLSearchParams(search)), ...changes });
}

/** The address is the state of each view, so that all of them can be bookmarked. */
export function useAddress(): { pathname: string; search: string; params: Params } {
  const [, setLocation] = useState(router.state.location);
  useLayoutEffect(() => router.subscribe((state) => setLocation(state.location)), []);
  return { ...router.state.location, params: router.state.matches.at(-1)?.params ?? {} };
}

export function useQuery(): URLSearchParams {
  return new URLSearchParams(useAddress().search);
}

/** Lets plain links open with no reload, and asks before a link or Back drops unsaved edits. */
export function startRouter(): void {
  router.initialize();
  router.getBlocker(
    UNSAVED,
    ({ currentLocation, nextLocation, historyAction }) =>
      hasUnsaved() &&
      subjectOf(currentLocation) !== subjectOf(nextLocation) &&
      !(nextLocation.state === SAVED && (historyAction as string) !== "POP"),
  );
  let shown = router.state.location.pathname;
  router.subscribe(({ blockers, location, historyAction }) => {
    const blocker = blockers.get(UNSAVED);
    if (blocker?.state === "blocked") {
      if (agreesToDrop()) blocker.proceed();
      else blocker.reset();
    }
    if (location.pathname !== shown && (historyAction as string) !== "POP") scrollTo(0, 0);
    shown = location.pathname;
  });
  addEventListener("click", (event) => {
    const href =
      event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : null;
    const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (href?.startsWith("/banks") && !wantsNewTab) {
      event.preventDefault();
      navigate(href);
    }
  });
}
