package org.fairshare.tables.reading;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.input.Format;

/** What the user has said about a food bank's files, on this request or on earlier ones. */
public final class Answers {
  public static final String COLUMN = "column";
  public static final String FOOD_TYPE = "foodType";
  public static final String ENTRY_TYPE = "entryType";
  public static final String PLACE = "place";
  public static final String AGENCY = "agency";
  public static final String DONOR = "donor";
  public static final String PROGRAM = "program";

  /** Gives a field one value for the whole file. */
  public static final String EVERY = "every";

  /** As a meaning: leave that column, or the rows with that value, out. */
  public static final String SKIP = "skip";

  /** What a text stands for. */
  public record Answer(String topic, String text, String meaning) {}

  /** A text under its topic, however it is spelled. */
  private record Word(String topic, String key) {
    static Word of(String topic, String text) {
      return new Word(topic, PlaceNames.key(text));
    }
  }

  private final Map<Word, Answer> given = new HashMap<>();
  private final Map<Word, String> remembered = new HashMap<>();
  private final Set<Word> used = new HashSet<>();
  private final Map<Integer, String> fieldsByColumn = new HashMap<>();
  private final Map<String, String> valuesByField = new HashMap<>();
  private final Map<String, String> options;

  /** The {@code options} hold for this file alone. */
  public Answers(Map<String, String> options) {
    this.options = Map.copyOf(options);
  }

  /** Notes what a text stands for, however it is later spelled. */
  public void learn(String topic, String text, String meaning) {
    given.put(Word.of(topic, text), new Answer(topic, text, meaning));
  }

  /** Notes an answer about an earlier file. It holds unless this file has another. */
  public void recall(String topic, String text, String meaning) {
    remembered.put(Word.of(topic, text), meaning);
  }

  /** Notes which field a column holds, counting from zero. It holds for this file alone. */
  public void learnColumn(int index, String field) {
    fieldsByColumn.put(index, field);
  }

  /** Notes the value of a field for each row that has none. It holds for this file alone. */
  public void learnValue(String field, String value) {
    valuesByField.put(field, value);
  }

  Optional<String> fieldOfColumn(int index) {
    return Optional.ofNullable(fieldsByColumn.get(index));
  }

  Optional<String> valueOf(Field field) {
    return Optional.ofNullable(valuesByField.get(field.name()));
  }

  public Optional<String> meaningOf(String topic, String text) {
    if (given.isEmpty() && remembered.isEmpty()) {
      return Optional.empty();
    }
    Word word = Word.of(topic, text);
    Answer answer = given.get(word);
    if (answer != null) {
      return Optional.of(answer.meaning());
    }
    String earlier = remembered.get(word);
    if (earlier != null) {
      used.add(word);
    }
    return Optional.ofNullable(earlier);
  }

  /** What has been learned with this file. */
  public List<Answer> given() {
    return List.copyOf(given.values());
  }

  /** Whether this file has been read by the recalled answer about this text. */
  public boolean reliesOnRecalled(String topic, String text) {
    Word word = Word.of(topic, text);
    return used.contains(word) && !given.containsKey(word);
  }

  public Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  /** An option that is one of an enum's constants, in any letter case. */
  public <E extends Enum<E>> Optional<E> option(String name, Class<E> choices) {
    Format<String> names =
        Format.oneOf(
            Stream.of(choices.getEnumConstants())
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList());
    return option(name)
        .map(
            text ->
                Enum.valueOf(
                    choices,
                    names.read(name, text.toLowerCase(Locale.ROOT)).toUpperCase(Locale.ROOT)));
  }

  /** An option that lists some things with commas, or says {@code all} for those on offer. */
  public List<String> choice(String name, Format<String> item, Collection<String> offered) {
    String answer = option(name).orElse("");
    return answer.equals("all")
        ? List.copyOf(offered)
        : Pattern.compile("\\s*,\\s*")
            .splitAsStream(answer)
            .filter(text -> !text.isEmpty())
            .map(text -> item.read(name, text))
            .toList();
  }

  /** How to give an answer, for a fix. */
  public static String howToSay(String topic, String text, String meaning) {
    return topic + "=" + text + ":" + meaning;
  }
}
