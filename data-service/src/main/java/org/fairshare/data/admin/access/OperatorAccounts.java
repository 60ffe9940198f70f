package org.fairshare.data.admin.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.fairshare.data.core.support.Sql;
import org.fairshare.kit.access.Grant;
import org.jboss.logging.Logger;

/** Binds each operator's address to the first account that signs in with it, as members' are. */
@ApplicationScoped
class OperatorAccounts {
  private static final Logger LOG = Logger.getLogger(OperatorAccounts.class);

  boolean admit(Grant.Account account, String email) {
    if (subjectOf(email, account.issuer()).isEmpty()) {
      Sql.run(
          """
          insert into operator_account (email, issuer, subject) values (?1, ?2, ?3)
          on conflict (email) do update set issuer = ?2, subject = ?3 where operator_account.issuer <> ?2
          """,
          email,
          account.issuer(),
          account.subject());
    }
    boolean isTheirs = subjectOf(email, account.issuer()).equals(Optional.of(account.subject()));
    if (!isTheirs) {
      LOG.warnf("The operator %s is bound to another account than %s", email, account.subject());
    }
    return isTheirs;
  }

  /** False if the address was bound to none. */
  boolean release(String email) {
    return Sql.run("delete from operator_account where email = ?1", email) > 0;
  }

  private Optional<String> subjectOf(String email, String issuer) {
    return Sql.find(
        String.class,
        "select subject from operator_account where email = ?1 and issuer = ?2",
        email,
        issuer);
  }
}
