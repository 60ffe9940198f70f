package org.fairshare.data.places;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fairshare.data.records.ByFoodType;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Site;

@Singleton
public class Counties extends PlaceKind<CountyDetails, StoredCounty> {
  public static final Range PEOPLE = new Range("a number of people", 0, 1e8);
  private static final Pattern YEAR = Pattern.compile("(19|2\\d)\\d\\d");

  @Override
  public String name() {
    return "counties";
  }

  @Override
  protected StoredCounty newRecord() {
    return new StoredCounty();
  }

  @Override
  protected CountyDetails read(String bank, String id, Fields body) {
    Site site = Site.read(id, body);
    return new CountyDetails(
        site.name(),
        site.latitude(),
        site.longitude(),
        readPoverty(body.object("poverty")),
        ByFoodType.read(body.object("demand"), Range.POUNDS),
        ByFoodType.read(body.object("capacity"), Range.POUNDS));
  }

  private static Map<Integer, Long> readPoverty(Fields byYear) {
    Map<Integer, Long> people = new TreeMap<>();
    for (String year : byYear.names()) {
      if (YEAR.matcher(year).matches()) {
        people.put(Integer.valueOf(year), byYear.wholeNumber(year, PEOPLE));
      } else {
        byYear.reject(year, "is not under a year", "Give people by year, like {\"2016\": 17406}.");
      }
    }
    return people;
  }
}
