package org.fairshare.tables.reading;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fairshare.tables.values.MonthText;
import org.jspecify.annotations.Nullable;

/**
 * A way to write a table with the values of one field across the top, such as a column for each
 * month.
 *
 * @param across the field whose values are the headers
 * @param value the field that the cells under them hold
 * @param down for a matrix, the field of the first column, whatever its header says
 * @param startsAt tells the first of those headers; for a matrix it is always the second
 * @param labels gives the values that those headers stand for
 */
public record Crosstab(
    Field across,
    Field value,
    @Nullable Field down,
    Predicate<String> startsAt,
    UnaryOperator<List<String>> labels) {
  public static Crosstab ofMonths(Field month, Field value) {
    return new Crosstab(month, value, null, MonthText::isHeader, MonthText::inOrder);
  }

  public static Crosstab ofFoodTypes(Field foodType, Field value) {
    return new Crosstab(
        foodType,
        value,
        null,
        text -> FoodTypeWords.guess(text).isPresent(),
        UnaryOperator.identity());
  }

  public static Crosstab matrix(Field down, Field across, Field value) {
    return new Crosstab(across, value, down, text -> true, UnaryOperator.identity());
  }
}
