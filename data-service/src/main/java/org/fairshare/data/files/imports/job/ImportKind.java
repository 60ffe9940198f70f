package org.fairshare.data.files.imports.job;

import java.io.IOException;
import org.fairshare.tables.reading.Layout;

/** One kind of file. To add a kind, write a bean of this type. */
public interface ImportKind {
  /** As its route names it. */
  String name();

  Layout layout();

  /** With the columns that are named for one food bank's own records. */
  default Layout layoutFor(String bank) {
    return layout();
  }

  /** The columns that speak for this kind, when a file's kind is told from its headers. */
  default Layout tellingLayout() {
    return layout();
  }

  /** Fills in the job's findings, and stores the rows if it has an edit and they are all valid. */
  void run(ImportJob job) throws IOException;
}
