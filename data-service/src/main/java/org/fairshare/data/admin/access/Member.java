package org.fairshare.data.admin.access;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.Role;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A person's role in a food bank. */
@Entity
@DynamicUpdate
class Member {
  @Embeddable
  record Key(String bank, String email) {}

  @EmbeddedId Key key;

  @Enumerated(EnumType.STRING)
  Role role;

  String changedBy;
  Instant changedAt;

  /** These three are null until the person first signs in. */
  @Nullable String issuer;

  @Nullable String subject;
  @Nullable Instant boundAt;

  boolean isBoundTo(Grant.Account account) {
    return account.issuer().equals(issuer) && account.subject().equals(subject);
  }
}
