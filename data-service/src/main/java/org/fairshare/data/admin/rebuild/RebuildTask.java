package org.fairshare.data.admin.rebuild;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A food bank whose facts are still to be sent again, and how far that has come. */
@Entity
class RebuildTask {
  @Id String bank;

  /** Null until the records have been sent. Runs and studies follow in the order of their ids. */
  @Nullable UUID lastSent;
}
