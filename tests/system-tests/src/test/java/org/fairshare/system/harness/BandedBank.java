package org.fairshare.system.harness;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;

/**
 * A made-up food bank of two counties that each need 10,000 lb of dry food, with a branch in each.
 * In each of the last eight months it took 4,000 lb in at "east", and gave them out over four
 * weeks: 1,500 lb to each of Wake's two agencies, and 1,000 lb to Durham's. One more has stopped
 * ordering.
 */
public record BandedBank(Bank bank, LocalDate today) {
  public static BandedBank create(Api api) {
    return withNoLedger(api).withLedgerUpTo(31);
  }

  public static BandedBank withNoLedger(Api api) {
    Bank bank = api.newBank();
    ZoneId zone = MadeUp.zoneFarFromMidnight();
    bank.change("'timeZone': '%s'".formatted(zone));
    bank.upload(200, "counties", "FIPS,Dry Demand\n37183,10000\n37063,10000");
    bank.upload(
        200, "branches", "Id,Name,County,Operating Cost\neast,East,Wake,500\nwest,West,Durham,300");
    bank.upload(200, "sources", "Id,County\ngrocers,Wake");
    bank.upload(
        200,
        "agencies",
        """
        Id,Name,County,People Served,Branch
        w1,Alder Pantry,Wake,100,east
        w2,Birch Pantry,Wake,100,east
        d1,Cedar Pantry,Durham,100,west
        gone,Dogwood Pantry,Durham,100,west
        """);
    return new BandedBank(bank, LocalDate.now(zone));
  }

  /** The ledger ends with this day of last month. */
  public BandedBank withLedgerUpTo(int lastDay) {
    StringBuilder ledger =
        new StringBuilder("Date,Entry Type,Agency,Source,Branch,Food Type,Pounds\n");
    ledger.append(month(-8).atDay(2) + ",Shipment,gone,,west,dry,-1\n");
    for (int ago = 8; ago >= 1; ago--) {
      for (int day : List.of(2, 10, 18, 28)) {
        if (ago > 1 || day <= lastDay) {
          ledger.append(
              """
              %1$s,Receipt,,grocers,east,dry,1000
              %1$s,Shipment,w1,,east,dry,-375
              %1$s,Shipment,w2,,east,dry,-375
              %1$s,Shipment,d1,,west,dry,-250
              """
                  .formatted(month(-ago).atDay(day)));
        }
      }
    }
    bank.upload(200, "ledger", ledger.toString());
    return this;
  }

  public YearMonth month(int ahead) {
    return YearMonth.from(today).plusMonths(ahead);
  }

  /** Asks for this month's plan, and returns its id once it has succeeded. */
  public String plan() {
    String run = bank.startRun(Map.of("month", month(0).toString(), "foodType", "dry"));
    bank.awaitRun(run, "SUCCEEDED");
    return run;
  }
}
