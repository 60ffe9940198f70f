package org.fairshare.data.records.editing;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import org.fairshare.kit.access.Role;

/** Tells who may see the confidential parts of records: all who may change them. */
@Singleton
public class ConfidentialAccess {
  private final SecurityIdentity caller;

  ConfidentialAccess(SecurityIdentity caller) {
    this.caller = caller;
  }

  public boolean seesConfidential(String bank) {
    return Role.heldBy(caller.getRoles(), bank).filter(role -> role != Role.VIEWER).isPresent();
  }
}
