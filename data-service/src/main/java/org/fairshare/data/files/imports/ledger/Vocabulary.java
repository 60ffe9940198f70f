package org.fairshare.data.files.imports.ledger;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.FoodTypeWords;
import org.fairshare.tables.reading.Row;

/**
 * Tells what the words in one column stand for: by the user's answer, else by a guess, else by
 * asking.
 */
public final class Vocabulary<T> {
  private static final int MOST_WORDS = 1_000;

  private final String topic;
  private final Format<T> meanings;
  private final Function<String, Optional<T>> guess;
  private final ImportJob job;
  private final Map<String, Optional<String>> known = new HashMap<>();

  Vocabulary(String topic, Format<T> meanings, Function<String, Optional<T>> guess, ImportJob job) {
    this.topic = topic;
    this.meanings = meanings;
    this.guess = guess;
    this.job = job;
  }

  public static Vocabulary<FoodType> ofFoodTypes(ImportJob job) {
    return new Vocabulary<>(Answers.FOOD_TYPE, FoodType.FORMAT, FoodTypeWords::guess, job);
  }

  public boolean isSkipped(String text) {
    return meaningOf(text).filter(Answers.SKIP::equals).isPresent();
  }

  boolean knows(String text) {
    return meaningOf(text).flatMap(meanings.parser()).isPresent();
  }

  public Optional<T> read(Row row, Field field) {
    String text = row.text(field);
    Optional<T> value =
        row.require(field) ? meaningOf(text).flatMap(meanings.parser()) : Optional.empty();
    if (value.isEmpty()) {
      row.reject(
          field,
          "is not a known " + field.header().toLowerCase(Locale.ROOT),
          "Say what it means with %s, or leave its rows out with %s. %s"
              .formatted(
                  Answers.howToSay(topic, Problem.shortened(text), "MEANING"),
                  Answers.SKIP,
                  meanings.advice()));
    }
    return value;
  }

  private Optional<String> meaningOf(String text) {
    Optional<String> cached = known.get(text);
    if (known.containsKey(text)) {
      return requireNonNull(cached);
    }
    Optional<String> meaning =
        job.answers().meaningOf(topic, text).or(() -> guess.apply(text).map(Object::toString));
    if (known.size() < MOST_WORDS) {
      known.put(text, meaning);
      meaning.ifPresent(word -> job.findings().meaning(topic, text, word));
    }
    return meaning;
  }
}
