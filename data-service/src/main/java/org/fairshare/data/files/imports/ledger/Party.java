package org.fairshare.data.files.imports.ledger;

import org.jspecify.annotations.Nullable;

/**
 * Whom a row's food came from or went to.
 *
 * @param county the one that it counts for
 * @param countyInFile the one that the row itself names, which an agency's own may overrule
 */
record Party(
    @Nullable String county,
    @Nullable String countyInFile,
    @Nullable String source,
    @Nullable String agency) {
  static final Party NONE = new Party(null, null, null, null);

  static Party inCounty(String county) {
    return new Party(county, county, null, null);
  }

  static Party atSource(String source) {
    return new Party(null, null, source, null);
  }
}
