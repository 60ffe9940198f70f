package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairshare.system.harness.BandedBank;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

class ProgramsInBrowserIT extends BrowserTest {
  @Test
  void aPlannerAnswersForACodePutsAnAgencyInItsProgramAndSeesItsPounds() {
    BandedBank made = BandedBank.create(api);
    Bank bank = made.bank();
    String home = "/banks/" + bank.id();

    visitor.open(home + "/data/import?kind=donations");
    visitor.bring(
        "grant.csv",
        "Date,Source,Branch,Food Type,Pounds,Program,Status\n"
            + made.month(0).atDay(1)
            + ",grocers,east,dry,700,Farm Grant,pledged");
    visitor.sees("names 1 unknown program: Farm Grant");
    visitor.checkScreen("an-unknown-program");
    visitor.choose("How is this food planned", "Restricted to the agencies in it");
    visitor.sees("Farm Grant is restricted");
    visitor.press("Import this file");
    bank.awaitAt("/programs", programs -> programs.get("total").asInt() == 1);

    visitor.open(home + "/data/agencies?search=Cedar");
    visitor.press("Edit");
    visitor.field("Farm Grant").check();
    visitor.checkAsItIs("an-agency-in-a-program");
    visitor.press("Save");
    bank.awaitAt("/agencies/d1", agency -> agency.has("programs"));
    made.plan();

    visitor.open(home + "/agencies?month=" + made.month(0) + "&foodType=dry");
    visitor.seesRow("Cedar Pantry", "700");
    visitor.checkScreen("limits-with-a-program");
  }

  @Test
  void aPlannerDeclaresASurge() {
    BandedBank made = BandedBank.create(api);

    visitor.open("/banks/" + made.bank().id() + "/data/surges");
    visitor.press("Add a surge");
    visitor.field("Last day").fill(made.today().plusDays(20).toString());
    visitor.press("Save");
    visitor.sees("Name at least one county");
    visitor.wasRefused(422);
    visitor.field("Durham").check();
    visitor.checkAsItIs("a-surge");
    visitor.press("Save");

    visitor.sees("2 times the usual");
    assertThat(made.bank().get("/surges").at("/items/0/counties").toString())
        .isEqualTo("[\"37063\"]");
  }

  @Test
  void aTrusteeReadsTheScorecardAndTheTefapReport() {
    visitor.open("/banks/example/scorecard");
    visitor.sees("each food-insecure person got", "What the programs brought");
    visitor.checkScreen("scorecard");

    visitor.follow("TEFAP");
    visitor.sees("TEFAP, month by month", "Each county against its share");
    visitor.checkScreen("tefap");
  }
}
