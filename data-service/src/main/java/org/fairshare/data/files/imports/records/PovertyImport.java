package org.fairshare.data.files.imports.records;

import jakarta.inject.Singleton;
import java.util.List;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.settings.NeedChoice;
import org.fairshare.tables.reading.Layout;

/** The import of need under its first name, with the template that programs know. */
@Singleton
class PovertyImport extends NeedImport {
  PovertyImport(Counties counties, NeedChoice choice) {
    super(counties, choice);
  }

  @Override
  public String name() {
    return "poverty";
  }

  @Override
  public Layout layout() {
    return NeedColumns.layout(List.of(NeedColumns.IN_POVERTY));
  }
}
