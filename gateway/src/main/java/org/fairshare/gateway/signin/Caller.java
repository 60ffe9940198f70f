package org.fairshare.gateway.signin;

import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.fairshare.kit.access.Grant;
import org.jspecify.annotations.Nullable;

/**
 * Who a request says that it is from. Whether a key or a session is in force is still to be
 * checked.
 *
 * @param session the id of the session that the request came by, if it did
 */
public record Caller(
    Kind kind, String value, Grant.@Nullable Account account, @Nullable String session) {
  static final Caller ADMIN = new Caller(Kind.ADMIN_TOKEN, "admin", null, null);

  /** The value of a person is their email address, and that of a key its secret. */
  public enum Kind {
    ADMIN_TOKEN,
    PERSON,
    KEY
  }

  /** From the claims of a session, which is a person's or the admin token's. */
  static Caller of(String session, UnaryOperator<String> claim) {
    return Kind.valueOf(claim.apply("kind")) == Kind.PERSON
        ? new Caller(
            Kind.PERSON,
            claim.apply("email"),
            new Grant.Account(claim.apply("provider"), claim.apply("sub")),
            session)
        : new Caller(Kind.ADMIN_TOKEN, ADMIN.value, null, session);
  }

  Map<String, String> claims() {
    return account == null
        ? Map.of("kind", kind.name())
        : Map.of(
            "kind",
            kind.name(),
            "email",
            value,
            "provider",
            account.issuer(),
            "sub",
            account.subject());
  }

  /** Someone is the same caller in all their sessions, and so has one limit on their requests. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Caller caller
        && kind == caller.kind
        && value.equals(caller.value)
        && Objects.equals(account, caller.account);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, value, account);
  }

  @Override
  public String toString() {
    return kind == Kind.KEY ? "a key" : value;
  }
}
