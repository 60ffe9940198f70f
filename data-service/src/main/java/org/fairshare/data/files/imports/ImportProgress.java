package org.fairshare.data.files.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** How far a running import has come. */
@Entity
public class ImportProgress {
  @Schema(name = "ImportProgress")
  public record View(
      String kind,
      @Schema(enumeration = {"SURVEYING", "READING", "COMPARING", "STORING"}) String phase,
      long rows,
      Instant updatedAt) {}

  @Id UUID id;
  String bank;
  String kind;
  String phase;
  long rowsDone;
  Instant updatedAt;

  View view() {
    return new View(kind, phase, rowsDone, updatedAt);
  }
}
