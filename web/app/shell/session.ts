import { createContext } from "preact";

export interface Session {
  /** There once someone has signed in. */
  name?: string;
  operator: boolean;
  /** Whether people can sign in with their organization's account. */
  oidc: boolean;
  /** Set if the operator has given the maps street tiles. */
  tiles?: { address: string; credit: string };
}

export const SESSION = createContext<Session>({ operator: false, oidc: false });
