package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/**
 * Durham has had 100 lb a month, which is all that its history allows. Wake's capacity is stated.
 */
@OnTheSharedStack
class DerivedCapacityIT {
  private static final String JUNE = "{'month': '2020-06', 'foodType': 'dry'}";

  private final Bank bank;

  DerivedCapacityIT(RunningStack stack) {
    bank = stack.api().newBank().onThePapersModel(0.05);
    bank.upload(200, "counties", "FIPS,Dry Demand,Dry Capacity\n37063,1000,\n37183,1000,900\n");
    bank.upload(200, "branches", "Id,County,Operating Cost\nral,Wake,10\n");
    bank.upload(200, "donations", "Date,County,Food Type,Pounds\n2020-06-01,Wake,dry,800\n");
    bank.upload(
        200,
        "distributions",
        """
        Date,County,Branch,Food Type,Pounds
        2020-03-02,Durham,ral,dry,100
        2020-03-02,Wake,ral,dry,900
        2020-04-02,Durham,ral,dry,100
        2020-04-02,Wake,ral,dry,900
        2020-05-02,Durham,ral,dry,100
        2020-05-02,Wake,ral,dry,900
        """);
  }

  private String csv(String run, String report) {
    return bank.request().get("/reports/runs/" + run + "/" + report + "?format=csv").asString();
  }

  @Test
  void theMarkIsFrozenWithTheRun() {
    String run = bank.startRun(JUNE);
    bank.awaitRun(run, "SUCCEEDED");
    bank.upload(200, "counties", "FIPS,Dry Capacity\n37063,100\n");

    assertThat(bank.report(run, "why").get("sentences").toString())
        .contains("Durham limits the plan", "The capacity of Durham is only derived");
    assertThat(csv(run, "fairshare"))
        .contains(",Capacity (lb),Capacity from history", ",100,yes", ",900,\r\n");
    assertThat(csv(run, "branches").strip()).contains(",Capacity from history").endsWith(",yes");
    assertThat(bank.get("/runs/" + run + "/scenario").has("notes")).isFalse();
    assertThat(bank.get("/months/2020-06/dry").required("stale").asBoolean()).isFalse();
  }

  @Test
  void headroomRaisesOnlyWhatIsDerived() {
    assertThat(bank.put(422, "/settings", "{'version': 2, 'capacityHeadroom': 20}").toString())
        .contains("a fraction from 0 to 10");
    bank.change("'capacityHeadroom': 0.2");

    assertThat(bank.get("/runs/" + bank.startRun(JUNE) + "/scenario").findValues("capacity"))
        .extracting(JsonNode::asDouble)
        .containsExactly(120.0, 900.0, 1_200.0);
  }
}
