package org.fairshare.data.core.queue;

import jakarta.persistence.Embedded;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;
import org.fairshare.data.core.support.RequestKey;
import org.jspecify.annotations.Nullable;

/**
 * Something that a food bank has asked to have solved: a run, a study, a schedule or an outlook.
 */
@MappedSuperclass
public abstract class Solve {
  @Id private UUID id;
  private String bank;

  @Embedded
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private @Nullable RequestKey requestKey;

  protected Solve() {}

  protected Solve(UUID id, String bank) {
    this.id = id;
    this.bank = bank;
  }

  public UUID id() {
    return id;
  }

  public String bank() {
    return bank;
  }

  void rememberRequest(RequestKey key) {
    requestKey = key;
  }
}
