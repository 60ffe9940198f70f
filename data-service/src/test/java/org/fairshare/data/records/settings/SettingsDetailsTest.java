package org.fairshare.data.records.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Json;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;

class SettingsDetailsTest {
  private final ObjectNode json = Json.tree(SettingsDetails.DEFAULT);

  private SettingsDetails read() {
    return Json.read(json.toString(), SettingsDetails.class);
  }

  @Test
  void onlyACountOfFoodInsecurePeopleIsScaled() {
    double month = read().poundsPerPerson(FoodType.DRY);

    assertThat(read().poundsPerPerson(NeedMeasure.POVERTY, FoodType.DRY)).isEqualTo(month);
    assertThat(read().poundsPerPerson(NeedMeasure.FOOD_INSECURITY, FoodType.DRY))
        .isCloseTo(month * 7 / 12, within(1e-9));
  }

  @Test
  void whatAnEarlierReleaseLoggedTakesTheDefaultsThatItLacks() {
    json.remove(
        List.of(
            "step", "agencyTypes", "monthsInNeed", "deliveries", "outlook", "plannedFoodTypes"));

    assertThat(read()).isEqualTo(SettingsDetails.DEFAULT);
  }

  @Test
  void aStepThatIsOffStaysOff() {
    json.putNull("step");

    assertThat(Json.read(Json.write(read()), SettingsDetails.class).step()).isNull();
  }

  @Test
  void aTypeOfAgencyIsFoundInLowerCase() {
    json.withArrayProperty("agencyTypes").add(Json.tree(new AgencyType(" Kitchen", 3)));

    assertThat(read().poundsPerPersonByAgencyType()).isEqualTo(Map.of("kitchen", 3.0));
  }

  @Test
  void bothNamesGiveOneValue() {
    json.put("roadFactor", 2).withObjectProperty("carryOver").put("dry", 0.5);

    assertThat(read().deliveries().roadFactor()).isEqualTo(2);
    assertThat(read().outlook().keeps()).containsEntry(FoodType.DRY, 0.5);
    assertThat(read().byPath())
        .containsKeys("roadFactor", "carryOver.dry")
        .doesNotContainKeys("deliveries.roadFactor", "outlook.keeps.dry");
  }
}
