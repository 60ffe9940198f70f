package org.fairshare.data.records.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.javacrumbs.jsonunit.core.Option;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.Checkout;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a food bank gets when it changes no setting, and how it keeps that or gives it up. */
@QuarkusTest
class SettingsDefaultsApiTest extends DataServiceTest {
  private static final String DEFAULTS =
      """
      {parameters: {equityCap: 0.0, exemptFullCounties: true}, step: 0.2, monthsInNeed: 7.0,
       agencyTypes: [], roadFactor: 1.3, deliveries: {roadFactor: 1.3}, timeZone: 'UTC',
       impliedTimeZone: 'UTC', carryOver: {dry: 0.98, frozen: 0.95, refrigerated: 0.3, produce: 0.0}}
      """;

  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank();
  }

  private ObjectNode settings() {
    return (ObjectNode) bank.get("/settings");
  }

  private JsonNode change(int status, String fields) {
    return bank.put(
        status, "/settings", "{'version': %s, %s}".formatted(settings().get("version"), fields));
  }

  private void assertThatSettingsHave(String json) {
    assertThatJson(settings()).when(Option.IGNORING_EXTRA_FIELDS).isEqualTo(json);
  }

  private String exported() throws IOException {
    try (ZipInputStream zip = new ZipInputStream(bank.request().get("/export").asInputStream())) {
      ZipEntry entry = zip.getNextEntry();
      while (!entry.getName().equals("settings.csv")) {
        entry = zip.getNextEntry();
      }
      return new String(zip.readAllBytes(), UTF_8);
    }
  }

  @Test
  void theNewSettingsSurviveAnExport() throws IOException {
    assertThatSettingsHave(DEFAULTS);
    String usual = exported();
    change(
        200,
        "'step': null, 'monthsInNeed': 12, 'agencyTypes': [{'type': 'Kitchen', 'poundsPerPerson':"
            + " 3}]");
    String changed = exported();

    bank.upload(200, "settings", usual);
    assertThatSettingsHave(DEFAULTS);
    JsonNode last = bank.upload(200, "settings", changed);
    assertThatSettingsHave(
        "{step: null, monthsInNeed: 12.0, agencyTypes: [{type: 'Kitchen', poundsPerPerson: 3.0}]}");
    bank.undo(200, last);
    assertThatSettingsHave(DEFAULTS);
    assertThat(usual).doesNotContain("outlook.keeps", "deliveries.roadFactor");
  }

  @Test
  void eitherNameChangesTheOneSetting() {
    ObjectNode read = settings().put("roadFactor", 1.1);
    read.withObject("/outlook/keeps").put("dry", 0.5);
    bank.put(200, "/settings", read);
    assertThatSettingsHave("{deliveries: {roadFactor: 1.1}, carryOver: {dry: 0.5}}");

    assertThat(change(422, "'roadFactor': 2, 'deliveries': {'roadFactor': 3}").toString())
        .contains("two names for one setting");
    bank.upload(200, "settings", "Setting,Value\ndeliveries.roadFactor,1.5\n");
    assertThatSettingsHave("{roadFactor: 1.5}");
  }

  @Test
  void theTimeZoneFollowsThePlacesUntilItIsStated() throws IOException {
    ObjectNode readEarlier = settings();
    bank.upload(200, "counties", "FIPS\n47037\n");
    assertThatSettingsHave("{timeZone: 'America/Chicago', version: 1}");

    bank.put(200, "/settings", readEarlier);
    bank.put(200, "/settings", settings());
    bank.upload(200, "settings", exported());
    bank.post(
        201,
        "/branches",
        "{'id': 'east', 'name': 'East', 'latitude': 35.96, 'longitude': -83.92, 'operatingCost':"
            + " 1}");
    assertThatSettingsHave("{timeZone: 'America/New_York', impliedTimeZone: 'America/New_York'}");

    assertThat(change(200, "'timeZone': 'America/New_York'").has("impliedTimeZone")).isFalse();
    assertThat(change(200, "'timeZone': null").has("impliedTimeZone")).isTrue();
    bank.upload(200, "settings", "Setting,Value\ntimeZone,America/New_York\n");
    assertThat(settings().has("impliedTimeZone")).isFalse();
  }

  @Test
  void anEarlierExportBringsNoOldDefaultBack() throws IOException {
    String export =
        Api.JSON
            .readTree(Checkout.RELEASES.resolve("1.1.0/deliveries.json").toFile())
            .at("/export/settings")
            .asText()
            .replace("America/New_York", "UTC");
    String firstRelease =
        export.replaceAll(
            "(?m)^(deliveries|outlook|planned|capacityH|needM|parameters.exempt).*\\R", "");

    for (String file : new String[] {export, firstRelease}) {
      bank.upload(200, "settings", file);
      assertThatSettingsHave(DEFAULTS);
    }
    bank.upload(
        200, "settings", "Setting,Value\nparameters.equityCap,0.05\nroadFactor,1\ntimeZone,UTC\n");
    assertThatSettingsHave("{parameters: {equityCap: 0.05}, roadFactor: 1.0}");
    assertThat(settings().has("impliedTimeZone")).isFalse();
  }

  /** Map the Meal Gap 2024 gives Wake's food-insecure people, shortfall and meal cost for 2022. */
  @Test
  void wakesNeedIsNearThePublishedGap() {
    bank.upload(200, "counties", "FIPS\n37183\n");
    bank.upload(200, "need", "FIPS,Year,Food-Insecure People\n37183,2022,126110\n");
    double pounds = 0;
    for (String type : new String[] {"dry", "frozen", "refrigerated", "produce"}) {
      pounds +=
          bank.get("/months/2022-06/" + type + "/figures")
              .at("/counties/0/demand/pounds")
              .asDouble();
    }

    assertThat(pounds * 12 / 1.2).isCloseTo(108_094_000 / 4.56, withinPercentage(5));
  }
}
