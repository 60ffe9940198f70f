/** Not in the tab's own storage, since a sign-in link opens in a new tab. */
const WANTED = "fairshare.wanted";

/** Notes the view that was opened before signing in. A failed try, at "/banks", leaves it. */
export function rememberLink(address: string): void {
  if (isAView(address)) localStorage.setItem(WANTED, address);
  else if (address === "/") localStorage.removeItem(WANTED);
}

/** Gives that view, once. */
export function takeWantedLink(): string | undefined {
  const address = localStorage.getItem(WANTED);
  localStorage.removeItem(WANTED);
  return address !== null && isAView(address) ? address : undefined;
}

/** Only ever a path of this site. */
function isAView(address: string): boolean {
  return address.startsWith("/banks/");
}
