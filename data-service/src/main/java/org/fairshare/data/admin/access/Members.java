package org.fairshare.data.admin.access;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.kit.access.Grant;
import org.jboss.logging.Logger;

@ApplicationScoped
class Members implements PanacheRepositoryBase<Member, Member.Key> {
  private static final Logger LOG = Logger.getLogger(Members.class);

  private final Clock clock;

  Members(Clock clock) {
    this.clock = clock;
  }

  /**
   * The roles of an account. An address only invites: the first account that comes with it is bound
   * to the role, and no other gets it after that. A binding to an earlier provider is replaced.
   */
  List<Member> of(Grant.Account account, String email) {
    // Most requests must write nothing, or a full disk would stop people from reading.
    if (count("key.email = ?1 and issuer is distinct from ?2", email, account.issuer()) > 0) {
      update(
          "issuer = ?1, subject = ?2, boundAt = ?3 where key.email = ?4 and issuer is distinct from"
              + " ?1",
          account.issuer(),
          account.subject(),
          clock.instant(),
          email);
    }
    Map<Boolean, List<Member>> byBinding =
        list(
                "key.email = ?1 or (issuer = ?2 and subject = ?3)",
                email,
                account.issuer(),
                account.subject())
            .stream()
            .collect(Collectors.partitioningBy(member -> member.isBoundTo(account)));
    for (Member taken : requireNonNull(byBinding.get(false))) {
      LOG.warnf(
          "The role of %s in %s is bound to another account than %s",
          email, taken.key.bank(), account.subject());
    }
    return requireNonNull(byBinding.get(true));
  }
}
