package org.fairshare.kit;

/** The roles that the gateway writes into its tokens. */
public final class Roles {
  /** May do everything, for every food bank. */
  public static final String OPERATOR = "operator";

  private Roles() {}
}
