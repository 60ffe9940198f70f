package org.fairshare.data.access;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.fairshare.kit.access.Role;

/** A person's role in a food bank. */
@Entity
class Member {
  @Embeddable
  record Key(String bank, String email) {}

  @EmbeddedId Key key;

  @Enumerated(EnumType.STRING)
  Role role;

  String changedBy;
  Instant changedAt;
}
