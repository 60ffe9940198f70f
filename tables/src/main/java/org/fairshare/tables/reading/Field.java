package org.fairshare.tables.reading;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

  /** How well a header fits: 0 is best; empty if it does not. */
  OptionalInt rankOf(String text) {
    if (text.length() > LONGEST_HEADER) {
      return OptionalInt.empty();
    }
    // A key has no signs, so "% of people" and "# of people" share one.
    if (type == Type.COUNT && text.contains("%")) {
      return OptionalInt.empty();
    }
    List<String> keys = List.of(PlaceNames.key(text), PlaceNames.key(Unit.strippedFrom(text)));
    return IntStream.range(0, aliases.size())
        .filter(rank -> keys.stream().anyMatch(aliases.get(rank).asMatchPredicate()))
        .findFirst();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Field field && name.equals(field.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
