import { useState } from "preact/hooks";
import { Notice } from "../ui/feedback";
import { Input } from "../ui/inputs";
import { Frame, PageTitle } from "./Frame";

export function SignIn({ failed }: { failed: boolean }) {
  const [token, setToken] = useState("");
  return (
    <Frame>
      <PageTitle title="Sign in" />
      <form class="card narrow" action="/sign-in">
        {failed && (
          <Notice tone="bad">
            That link or token is not valid. Copy all of it, and try again.
          </Notice>
        )}
        <p>
          Open the link that Fairshare printed after “Ready:” when it started. Or paste the token
          from the file <code>admin-token</code> in its data folder.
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
    </Frame>
  );
}
