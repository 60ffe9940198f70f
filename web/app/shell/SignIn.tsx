import { useLayoutEffect, useState } from "preact/hooks";
import { Notice } from "../ui/feedback";
import { Input } from "../ui/inputs";
import { Frame, PageTitle } from "./Frame";
import { useQuery } from "./router";
import { rememberLink } from "./wantedLink";

/** Why the last try failed, by what the gateway or the provider put into the address. */
function failureIn(query: URLSearchParams): string | undefined {
  if (query.get("sign-in") === "failed")
    return "That link or token is not valid, or the link has expired. Get a new link, and copy all of it.";
  if (query.get("sign-in") === "refused")
    return "Your account has no confirmed email address. Confirm it with your organization, and try again.";
  return query.has("error") ? "Your organization did not sign you in. Try again." : undefined;
}

export function SignIn({ oidc }: { oidc: boolean }) {
  const [token, setToken] = useState("");
  const failure = failureIn(useQuery());
  const address = location.pathname + location.search + location.hash;
  useLayoutEffect(() => rememberLink(address), [address]);
  const byToken = (
    <form action="/sign-in" method="post">
      <p>
        Open the link that Fairshare printed after “Ready:”. It works for 15 minutes, and the
        command <code>fairshare link</code> prints a new one. Or paste the admin token.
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
        {failure && <Notice tone="bad">{failure}</Notice>}
        {oidc ? (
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
