package org.fairshare.data.records.editing;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One change to one record, with its details as JSON before and after. */
@Entity
public class Change {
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
}
