package org.fairshare.tables.reading;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.tables.values.Unit;

/**
 * Something that a column can hold.
 *
 * @param name how a user names it when correcting a guess
 * @param header its header in a template
 * @param aliases the keys of other headers that mean it, as patterns, the likeliest first
 */
public record Field(String name, String header, Type type, List<Pattern> aliases) {
  /** Each cell of the first rows is tried as each field's header, and one can hold a mebibyte. */
  private static final int LONGEST_HEADER = 1_000;

  /**
   * {@code MEASURE} is a weight or a distance, whose header can name its unit. {@code COUNT} is a
   * number of people.
   */
  public enum Type {
    TEXT,
    DATE,
    NUMBER,
    COUNT,
    MEASURE,
    DEGREES
  }

  public static Field of(String name, String header, Type type, String aliases) {
    Stream<String> all =
        Stream.concat(
            Stream.of(PlaceNames.key(header)),
            Pattern.compile(" ").splitAsStream(aliases).filter(alias -> !alias.isEmpty()));
    return new Field(name, header, type, all.map(Pattern::compile).toList());
  }

  /** The same field, which one kind of file also knows under these headers. */
  public Field alsoKnownAs(String moreAliases) {
    Stream<Pattern> more = Stream.of(moreAliases.split(" ", -1)).map(Pattern::compile);
    return new Field(name, header, type, Stream.concat(aliases.stream(), more).toList());
  }

  /** The answer that gives every row one value, with a placeholder for that value. */
  String howToGiveAll() {
    return Answers.howToSay(Answers.EVERY, name, "VALUE");
  }

  /** The keys that a header may be known by: as it is, and without its unit. */
  static List<String> keysOf(String text) {
    return text.length() > LONGEST_HEADER
        ? List.of()
        : Stream.of(text, Unit.strippedFrom(text)).map(PlaceNames::key).distinct().toList();
  }

  /** How well a header with these keys fits: 0 is best; empty if it does not. */
  OptionalInt rankOf(String text, List<String> keys) {
    // A key has no signs, so "% of people" and "# of people" share one.
    if (type == Type.COUNT && text.contains("%")) {
      return OptionalInt.empty();
    }
    for (int rank = 0; rank < aliases.size(); rank++) {
      for (String key : keys) {
        if (aliases.get(rank).matcher(key).matches()) {
          return OptionalInt.of(rank);
        }
      }
    }
    return OptionalInt.empty();
  }

  @Override
  public boolean equals(Object other) {
    return this == other || (other instanceof Field field && name.equals(field.name));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
