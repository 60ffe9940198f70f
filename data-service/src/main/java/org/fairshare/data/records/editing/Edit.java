package org.fairshare.data.records.editing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One transaction's changes to a food bank, which it holds locked.
 *
 * @param importId the import that makes them, if one does
 */
public record Edit(
    String bank, long revision, String author, Instant time, @Nullable Long importId) {
  public Edit within(long id) {
    return new Edit(bank, revision, author, time, id);
  }
}
