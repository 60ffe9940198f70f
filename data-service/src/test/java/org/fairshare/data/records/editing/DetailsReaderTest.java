package org.fairshare.data.records.editing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Field;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A record with only its rules is read, and has its columns in a file. */
public class DetailsReaderTest {
  public record Pallet(
      @Rule.Within(what = "cases", least = 1, most = 80) int caseCount,
      @Schema(defaultValue = "true") boolean wrapped,
      @Nullable LocalDate useBy,
      @Rule.Header("Temperature") @Nullable FoodType foodType,
      @Rule.Within Map<FoodType, Double> capacity) {}

  private static Pallet read(String json, Optional<Pallet> stored) {
    Fields body = Fields.parse(json.replace('\'', '"').getBytes(UTF_8));
    Pallet pallet = new DetailsReader<>(Pallet.class, body, field -> stored).read();
    body.finish();
    return pallet;
  }

  @Test
  void whatIsLeftOutTakesItsDefault() {
    assertThat(read("{'caseCount': 4}", Optional.empty()))
        .isEqualTo(new Pallet(4, true, null, null, Map.of()));
  }

  @Test
  void aChangeKeepsWhatItLeavesOutAndNullClears() {
    Pallet stored = new Pallet(4, false, LocalDate.EPOCH, FoodType.DRY, Map.of());

    assertThat(read("{'caseCount': null, 'useBy': null}", Optional.of(stored)))
        .isEqualTo(new Pallet(4, false, null, FoodType.DRY, Map.of()));
  }

  @Test
  void everyWrongFieldIsNamed() {
    assertThatThrownBy(
            () ->
                read(
                    "{'caseCount': 81, 'useBy': 'soon', 'foodType': 'wet', 'capacity': {'dry': -1},"
                        + " 'wraped': true}",
                    Optional.empty()))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            invalid ->
                assertThat(invalid.problems())
                    .extracting(Problem::field)
                    .containsExactly("caseCount", "useBy", "foodType", "capacity.dry", "wraped"));
  }

  @Test
  void itsHeadersAndColumnsFollowFromItsNames() {
    List<RecordField> fields = RecordField.of(Pallet.class);

    assertThat(fields)
        .flatMap(RecordField::fileColumns)
        .extracting(Field::header)
        .startsWith("Case Count", "Wrapped", "Use By", "Temperature", "Dry Capacity");
    assertThat(fields)
        .extracting(RecordField::column)
        .startsWith("case_count", "wrapped", "use_by");
  }
}
