package org.fairshare.data.records.editing;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.fairshare.data.core.support.RequestKey;
import org.jspecify.annotations.Nullable;

/** One change to one record, with its details as JSON before and after. */
@Entity
public class Change {
  /** The kind of a change to the food bank's own name. */
  static final String OF_THE_BANK = "bank";

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long number;

  String bank;
  String kind;
  String recordId;
  @Nullable String before;
  @Nullable String after;
  @Nullable Long importId;
  String changedBy;
  Instant changedAt;

  /** For a creation that its caller may send again. */
  @Embedded @Nullable RequestKey requestKey;
}
