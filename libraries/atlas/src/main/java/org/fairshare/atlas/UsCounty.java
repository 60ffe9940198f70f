package org.fairshare.atlas;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairshare.domain.scenario.Site;

/** A US county or its equivalent, at the center of its shape. */
public record UsCounty(String fips, String name, String state, double latitude, double longitude) {
  private static final Pattern CODE = Pattern.compile("(\\d{4,5})(\\.0+)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d\\.\\d{1,20}[eE]\\+?0?[34]");

  /** Reads a FIPS code, even one that a spreadsheet took for a number and robbed of its zero. */
  public static Optional<String> fipsIn(String text) {
    Matcher code = CODE.matcher(withoutExponent(text));
    return code.matches()
        ? Optional.of("0".repeat(5 - code.group(1).length()) + code.group(1))
        : Optional.empty();
  }

  public boolean isRetired() {
    return RetiredCounty.withCode(fips).isPresent();
  }

  public Site site() {
    return new Site(fips, name, latitude, longitude);
  }

  /** 3.7063E+04 becomes 37063. But 3.71E+04 has lost digits, and keeps its exponent. */
  private static String withoutExponent(String text) {
    return SCIENTIFIC.matcher(text).matches() ? new BigDecimal(text).toString() : text;
  }
}
