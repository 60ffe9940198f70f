package org.fairshare.data.files.imports.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.fairshare.data.records.settings.SettingsDetails;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class EarlierExportTest {
  private final Map<String, @Nullable Object> values = new HashMap<>();

  @Test
  void neitherAShortFileNorTodaysExportIsOne() {
    assertThat(EarlierExport.lists(Set.of("parameters.equityCap", "roadFactor"))).isFalse();
    assertThat(EarlierExport.lists(SettingsDetails.DEFAULT.byPath().keySet())).isFalse();
  }

  @Test
  void theNameThatWasSetCounts() {
    values.putAll(
        Map.of(
            "roadFactor",
            1.0,
            "deliveries.roadFactor",
            1.5,
            "carryOver.dry",
            0.5,
            "outlook.keeps.dry",
            0.98));

    assertThat(EarlierExport.upgrade(values))
        .containsEntry("roadFactor", 1.5)
        .containsEntry("carryOver.dry", 0.5);
  }

  @Test
  void ofTwoThatWereSetTheOneThatThePlansUsedCounts() {
    values.putAll(Map.of("carryOver.dry", 0.5, "outlook.keeps.dry", 0.9));
    assertThat(EarlierExport.upgrade(values)).containsEntry("carryOver.dry", 0.5);

    values.put("outlook.steersTheMonth", true);
    assertThat(EarlierExport.upgrade(values)).containsEntry("carryOver.dry", 0.9);
  }

  @Test
  void thePapersExampleKeepsThePapersValues() {
    values.put(
        "distributionsNote",
        "These distributions are made up. The food bank's real ones are not public.");

    assertThat(EarlierExport.upgrade(values))
        .containsEntry("roadFactor", 1.0)
        .containsEntry("carryOver.dry", 0.0)
        .containsEntry("parameters.exemptFullCounties", false);
  }
}
