package org.fairshare.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/** A made-up food bank whose three places have names that a careless program would run. */
public record SmallBank(Bank bank, String run) {
  public static final String JUNE = "'month': '2020-06', 'foodType': 'dry'";

  /** At K = 0.05 the counties get 250 lb and 600 lb of June 2020's 1,000 lb. */
  public static SmallBank planned(Api api) {
    Bank bank = api.newBank().onThePapersModel(0.05);
    bank.post(
        201,
        "/counties",
        "{'id': '37183', 'name': '=1+1', 'poverty': {'2019': 50}, 'demand': {'dry': 1000},"
            + " 'capacity': {'dry': 900}}");
    bank.post(
        201,
        "/counties",
        "{'id': '37063', 'name': '<b>Doña_x0041_', 'demand': {'dry': 3000}, 'capacity': {'dry':"
            + " 600}}");
    bank.post(
        201,
        "/branches",
        "{'id': 'w', 'name': '@SUM(A1)', 'latitude': 35.9, 'longitude': -78.7, 'operatingCost':"
            + " 500, 'capacity': {'dry': 2000}}");
    bank.post(
        201,
        "/donations",
        "{'date': '2020-06-01', 'county': '37183', 'foodType': 'dry', 'pounds': 1000}");
    String run = bank.startRun("{" + JUNE + "}");
    bank.awaitAt("/reports/months/2020-06", month -> month.hasNonNull("totals"));
    return new SmallBank(bank, run);
  }

  public JsonNode distribute(String date, String county, int pounds) {
    return bank.post(
        201,
        "/distributions",
        Map.of("date", date, "county", county, "foodType", "dry", "pounds", pounds));
  }

  /** Every report that has JSON, CSV and xlsx forms. */
  public List<String> reports(String study) {
    return Stream.concat(
            Stream.of(
                    "fairshare", "cost", "branches", "shipping", "map", "why", "comparison/" + run)
                .map(name -> "runs/" + run + "/" + name),
            Stream.of(
                "months/2020-06",
                "history/inequity",
                "history/deviation",
                "history/trend",
                "studies/" + study))
        .map(path -> "/reports/" + path)
        .toList();
  }
}
