package org.fairshare.atlas;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reduces a name to a key that the usual ways of writing it share. */
public final class PlaceNames {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern KIND_OF_COUNTY =
      Pattern.compile(
          "(?<=.)(county|co|cnty|parish|cityandborough|borough|censusarea|municipio|municipality|planningregion)$");
  private static final Map<String, String> SHORT_FORMS =
      Map.of("saint", "st", "sainte", "ste", "fort", "ft", "mount", "mt");

  private PlaceNames() {}

  /** Drops case, accents, spaces and punctuation: "Saint Mary's" and "ST. MARYS" share a key. */
  public static String key(String name) {
    String plain =
        MARKS
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replace("&", " and ");
    return BETWEEN_WORDS
        .splitAsStream(plain)
        .map(word -> SHORT_FORMS.getOrDefault(word, word))
        .collect(Collectors.joining());
  }

  static String withoutKindOfCounty(String key) {
    return KIND_OF_COUNTY.matcher(key).replaceFirst("");
  }
}
