package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.fairshare.tables.files.Sheet;

/** Rules out sheets that have the right headers and the wrong rows, such as states for counties. */
public interface SheetChoice {
  SheetChoice ALL = (sheets, asked, findings) -> sheets;

  /**
   * The sheets to search. If it returns none, it has noted the problem in the findings.
   *
   * @param asked the user's answer to {@code sheet=}: a name, or * for all
   */
  List<Sheet> among(List<Sheet> sheets, Optional<String> asked, Findings findings)
      throws IOException;
}
