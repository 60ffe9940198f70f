package org.fairshare.data.records.agencies;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairshare.atlas.PlaceNames;

/** Gives ids to agencies that a file knows only by name. */
public final class MadeUpIds {
  private static final int LONGEST_STEM = 50;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s/-]+");

  private final Set<String> taken;

  public MadeUpIds(Collection<String> taken) {
    this.taken =
        taken.stream().map(AgencyIndex::keyOf).collect(Collectors.toCollection(HashSet::new));
  }

  /** Maple Pantry becomes maple-pantry, and a second one maple-pantry-2. */
  public String next(String name) {
    String stem = stemOf(name);
    String id = stem;
    for (int number = 2; !taken.add(AgencyIndex.keyOf(id)); number++) {
      id = stem + "-" + number;
    }
    return id;
  }

  /** Whether this is an id that an agency of that name could have been given. */
  public static boolean isOf(String name, String id) {
    return id.matches(Pattern.quote(stemOf(name)) + "(-\\d+)?") && !id.equals(name);
  }

  private static String stemOf(String name) {
    String words =
        BETWEEN_WORDS
            .splitAsStream(name)
            .map(PlaceNames::key)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining("-"));
    return words.isEmpty()
        ? "agency"
        : words
            .codePoints()
            .limit(LONGEST_STEM)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
  }
}
