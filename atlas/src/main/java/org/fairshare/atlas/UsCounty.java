package org.fairshare.atlas;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairshare.domain.scenario.Site;

/** A US county or its equivalent, at the centre of its shape. */
public record UsCounty(String fips, String name, String state, double latitude, double longitude) {
  private static final Pattern CODE = Pattern.compile("(\\d{4,5})(\\.0+)?");

  /** Reads a FIPS code, even one that a spreadsheet took for a number and robbed of its zero. */
  public static Optional<String> fipsIn(String text) {
    Matcher code = CODE.matcher(text);
    return code.matches()
        ? Optional.of("0".repeat(5 - code.group(1).length()) + code.group(1))
        : Optional.empty();
  }

  public Site site() {
    return new Site(fips, name, latitude, longitude);
  }
}
