package org.fairshare.data.files.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An import that changed something, or skipped bad rows. */
@Entity
public class FileImport {
  @Schema(name = "Import")
  public record ImportView(
      long id,
      String kind,
      @Schema(description = "If the import was given one") @Nullable String fileName,
      long added,
      long changed,
      long removed,
      @Schema(description = "Bad rows that were left out") long skippedRows,
      String importedBy,
      Instant importedAt,
      @Nullable String undoneBy,
      @Nullable Instant undoneAt) {}

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String bank;
  String kind;
  @Nullable String fileName;
  long added;
  long changed;
  long removed;
  long skippedRows;
  String importedBy;
  Instant importedAt;
  @Nullable String undoneBy;
  @Nullable Instant undoneAt;

  ImportView view() {
    return new ImportView(
        id,
        kind,
        fileName,
        added,
        changed,
        removed,
        skippedRows,
        importedBy,
        importedAt,
        undoneBy,
        undoneAt);
  }
}
