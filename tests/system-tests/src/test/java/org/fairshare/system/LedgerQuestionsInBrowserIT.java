package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairshare.system.harness.BrowserTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.Test;

class LedgerQuestionsInBrowserIT extends BrowserTest {
  @Test
  void setUpAddsSourcesForUnknownDonors() {
    Bank bank = Triangle.bank(api);
    visitor.open("/banks/" + bank.id() + "/setup");

    visitor.bring(
        "ledger.csv",
        """
        Date,Entry Type,Donor,Food Type,Pounds
        2020-09-01,Receipt,Acme,dry,10
        2020-09-02,Receipt,Bolt,dry,20
        """);
    visitor.page().getByText("Answer one by one for the 2 unknown donors").click();
    visitor.page().getByLabel("Where does this donor give").first().selectOption("add");
    visitor.sees("“Acme”: Add it as a source", "names 1 unknown donor: Bolt");
    visitor.choose("Where do these donors give", "Add each as a source");
    visitor.sees("New on record: 2 sources");
    visitor.checkScreen("setup-new-sources");
    visitor.press("Import ledger.csv");

    assertThat(
            bank.awaitAt("/sources", list -> !list.findValues("id").isEmpty())
                .findValuesAsText("name"))
        .containsExactly("Acme", "Bolt");
  }

  @Test
  void anExportIsAskedAboutATypedLoadAndADeletedOne() {
    Bank bank = Triangle.bank(api);
    String ends =
        "Entry No,Date,County,Food Type,Pounds / 1,2020-09-01,Wake,dry,100 /"
            + " 3,2020-09-05,Wake,dry,300 / ";
    bank.upload(200, "donations", Triangle.file(ends + "2,2020-09-03,Orange,dry,200"));
    bank.post(
        201,
        "/donations",
        "{'date': '2020-09-07', 'county': '37183', 'foodType': 'dry', 'pounds': 1000}");
    visitor.open("/banks/" + bank.id() + "/data/import?kind=donations");

    visitor.bring("tonight.csv", Triangle.file(ends + "4,2020-09-08,Wake,dry,980"));
    visitor.sees("may be the 1,000 lb of");
    visitor.checkScreen("import-typed-copy");
    visitor.choose("Is this the load that was typed in", "Yes, count once");
    visitor.sees("Row 4: Yes, count once", "lacks 1 numbered entry that an earlier export had: 2");
    visitor.checkScreen("import-deleted-entry");
    visitor.choose("Has your system deleted these entries", "Yes, remove them here too");
    visitor.press("Import this file");

    visitor.sees("tonight.csv is imported");
    assertThat(Triangle.entries(bank, "donations"))
        .isEqualTo("09-01 37183 dry 100, 09-05 37183 dry 300, 09-08 37183 dry 980");
  }
}
