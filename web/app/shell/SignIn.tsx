import { useLayoutEffect, useState } from "preact/hooks";
import { Notice } from "../ui/feedback";
import { Input } from "../ui/inputs";
import { Frame, PageTitle } from "./Frame";
import { useQuery } from "./router";
import { rememberLink } from "./wantedLink";

/** What the gateway can put into the address, after a try to sign in or after signing out. */
const OUTCOMES = new Map([
  [
    "failed",
    "That link or token is not valid, or the link has expired. Get a new link, and copy all of it.",
  ],
  [
    "used",
    "That link has been used, and each works once. Get a new one with the command “fairshare link”, or paste the admin token.",
  ],
  [
    "refused",
    "Your account has no confirmed email address. Confirm it with your organization, and try again.",
  ],
  [
    "not-asked",
    "Someone has signed out here, and your organization did not ask who you are. Sign out of your organization’s account in this browser, and try again.",
  ],
  ["unavailable", "Fairshare cannot sign anyone in just now. Try again in a minute."],
  [
    "left-here-only",
    "You have signed out of Fairshare, but not out of your organization’s account. If others use this computer, sign out of that too.",
  ],
  [
    "left-unconfirmed",
    "This browser is signed out, but Fairshare could not end the session on its server, where it ends within 12 hours. If others use this computer, sign out of your organization’s account too.",
  ],
]);

export function SignIn({ oidc }: { oidc: boolean }) {
  const [token, setToken] = useState("");
  const query = useQuery();
  const outcome = query.get("sign-in") ?? "";
  const notice =
    OUTCOMES.get(outcome) ??
    (query.has("error") && "Your organization did not sign you in. Try again.");
  // The gateway hands a link on unused if it cannot tell the browser from a preview.
  const code = new URLSearchParams(location.hash.slice(1)).get("code");
  const address = location.pathname + location.search + location.hash;
  useLayoutEffect(() => rememberLink(address), [address]);
  const byToken = (
    <form action="/sign-in" method="post">
      <p>
        Open the link that Fairshare printed after “Ready:”. It works once, within 15 minutes, and
        the command <code>fairshare link</code> prints a new one. Or paste the admin token.
      </p>
      <Input
        label="Token"
        name="token"
        type="password"
        required
        value={token}
        onChange={setToken}
      />
      <button class="primary">Sign in</button>
    </form>
  );
  return (
    <Frame>
      <PageTitle title="Sign in" />
      <div class="card narrow">
        {notice && <Notice tone={outcome.startsWith("left") ? "warning" : "bad"}>{notice}</Notice>}
        {code ? (
          <form action="/sign-in" method="post">
            <p>This link signs you in as an operator. It works once.</p>
            <input type="hidden" name="code" value={code} />
            <button class="primary">Sign in</button>
          </form>
        ) : oidc ? (
          <>
            <p>
              <a class="button primary" href="/login">
                Sign in with your organization
              </a>
            </p>
            <details>
              <summary>I run Fairshare, and have its admin token</summary>
              {byToken}
            </details>
          </>
        ) : (
          byToken
        )}
      </div>
    </Frame>
  );
}
