package org.fairshare.tables.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;

/** Tells which place a cell names, or asks. */
public final class PlaceLookup {
  private static final int MOST_KEPT = 20_000;

  private static final int MOST_NAMES = 20;
  private static final Pattern BETWEEN_NAMES = Pattern.compile("(?i)[;,/&+|]| and | - ");

  private final PlaceIndex index;
  private final String kind;
  private final Answers answers;
  private final Map<String, List<Site>> found = new HashMap<>();

  /** The {@code kind} is for messages, as in "the food bank's counties". */
  public PlaceLookup(PlaceIndex index, String kind, Answers answers) {
    this.index = index;
    this.kind = kind;
    this.answers = answers;
  }

  public Optional<Site> withId(String id) {
    return index.withId(id);
  }

  public List<Site> matches(String text, String state) {
    if (found.size() > MOST_KEPT) {
      found.clear();
    }
    return found.computeIfAbsent(
        text + "\n" + state,
        unused -> {
          List<Site> fitting = index.find(text, state);
          return fitting.size() == 1
              ? fitting
              : answers
                  .meaningOf(Answers.PLACE, text)
                  .flatMap(index::withId)
                  .map(List::of)
                  .orElse(fitting);
        });
  }

  /** Whether the user has asked to leave out the rows of this unknown place. */
  public boolean isSkipped(Row row, Field field) {
    String text = row.text(field);
    return !text.isEmpty()
        && matches(text, row.text(Columns.STATE)).size() != 1
        && answers.meaningOf(Answers.PLACE, text).filter(Answers.SKIP::equals).isPresent();
  }

  /** The one place that the cell names. Empty if it is blank, or has now been rejected. */
  public Optional<Site> read(Row row, Field field) {
    String text = row.text(field);
    List<Site> places = text.isEmpty() ? List.of() : matches(text, row.text(Columns.STATE));
    String answer = Answers.howToSay(Answers.PLACE, Problem.shortened(text), "ID");
    if (places.size() == 1) {
      doubtAnotherState(row, field, places.get(0));
    } else if (isSkipped(row, field)) {
      row.leaveOut(field);
    } else if (places.isEmpty() && namesSeveral(text, row.text(Columns.STATE))) {
      row.reject(
          field,
          "names more than one of " + kind,
          "Give each a row of its own, with its own part of the figures. Or count the row for one"
              + " of them, with "
              + answer
              + ".");
    } else if (places.size() > 1) {
      row.reject(
          field,
          "could be " + PlaceIndex.describe(places),
          "Give its id or a State column, or say which with " + answer + ".");
    } else if (places.isEmpty() && !text.isEmpty()) {
      row.reject(
          field,
          "is not among " + kind,
          "Correct it, add that place, or say which is meant with " + answer + ".");
    }
    return places.size() == 1 ? Optional.of(places.get(0)) : Optional.empty();
  }

  /** As in "Wake; Durham" or "Wake and Durham". */
  private boolean namesSeveral(String text, String state) {
    return BETWEEN_NAMES
            .splitAsStream(text)
            .limit(MOST_NAMES)
            .filter(name -> !matches(name.strip(), state).isEmpty())
            .count()
        > 1;
  }

  /** Only a doubt, since the column may be that of a donor's address. */
  private static void doubtAnotherState(Row row, Field field, Site place) {
    String state = row.text(Columns.STATE);
    if (!state.isEmpty()) {
      UsAtlas.county(place.id())
          .filter(
              county ->
                  UsAtlas.state(state).filter(named -> !named.equals(county.state())).isPresent())
          .ifPresent(
              county ->
                  row.doubt(
                      field,
                      "is "
                          + county.name()
                          + ", "
                          + county.state()
                          + ", but the row's state is "
                          + Problem.shortened(state),
                      "Check the code."));
    }
  }
}
