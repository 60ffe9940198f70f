package org.fairshare.report.tables;

import java.util.List;

/** A report is its own JSON, and lays itself out as tables for CSV and xlsx. */
public interface Report {
  /** The main table comes first. */
  List<Table<?>> tables();
}
