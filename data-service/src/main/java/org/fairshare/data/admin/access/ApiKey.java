package org.fairshare.data.admin.access;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.kit.access.Role;
import org.jspecify.annotations.Nullable;

/** A program's key to one food bank. Only the hash of its secret is kept. */
@Entity
class ApiKey {
  @Id UUID id;
  String bank;
  String name;

  @Enumerated(EnumType.STRING)
  Role role;

  String hash;
  String createdBy;
  Instant createdAt;
  @Nullable Instant revokedAt;
  @Embedded @Nullable RequestKey requestKey;
}
