package org.fairshare.data.files.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The bad rows that an import left out, apart from it so that lists do not carry them. */
@Entity
class SkippedRowsFile {
  @Id Long importId;
  String csv;
}
