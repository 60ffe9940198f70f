package org.fairshare.domain.outlook;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.ScenarioReader;

/**
 * Reads a user's outlook problem, and notes every problem in the {@link Fields} that it came from.
 */
public final class OutlookReader {
  public static final int MOST_MONTHS = 36;
  public static final int MOST_TYPES = 12;
  private static final Range UNCERTAINTY = new Range("a fraction of the supply", 0, 10);

  private final Map<String, FoodStore> foodTypes = new LinkedHashMap<>();

  private OutlookReader() {}

  /** The problem is sound only once {@link Fields#finish()} has passed. */
  public static OutlookProblem read(Fields fields) {
    return new OutlookReader().problem(fields);
  }

  /** Reads a whole file, or throws {@link InvalidInputException}. */
  public static OutlookProblem read(byte[] json) {
    Fields fields = Fields.parse(json);
    OutlookProblem problem = read(fields);
    fields.finish();
    return problem;
  }

  /** Notes a problem with the field that asked for the futures, if they are too many. */
  public static void checkSize(OutlookProblem problem, Fields fields, String name) {
    Futures futures = problem.futures();
    if (futures != null && futures.count() > problem.roomForFutures()) {
      fields.reject(
          name,
          "is too many for so many counties, food types and months",
          "Give at most " + problem.roomForFutures() + ".");
    }
  }

  private OutlookProblem problem(Fields fields) {
    fields.ignore("name", "notes");
    readFoodTypes(fields);
    Fields futures = fields.object("futures");
    OutlookProblem problem =
        new OutlookProblem(
            months(fields),
            foodTypes,
            counties(fields),
            OutlookWeights.DEFAULT.changedBy(fields.object("parameters")),
            Futures.read(futures, "count", "seed"));
    if (problem.monthlyDemand() == 0) {
      fields.reject("counties", "have no demand", "Give some county a demand for some food type.");
    }
    checkSize(problem, futures, "count");
    checkDeliveriesFitTheFood(problem, fields);
    checkAllottedPounds(problem, fields);
    return problem;
  }

  private static void checkAllottedPounds(OutlookProblem problem, Fields fields) {
    if (problem.months().stream().allMatch(month -> month.allotted().isEmpty())) {
      return;
    }
    List<OutlookMonth> months = new ArrayList<>();
    Map<String, FoodStore> stores = problem.foodTypes();
    for (SupplyMonth month : problem.months()) {
      months.add(OutlookMonth.of(month, stores, month.allotted()));
      stores = months.get(months.size() - 1).leaves(stores);
    }
    Stream.concat(
            problem.months().stream()
                .filter(month -> month.allotted().isEmpty())
                .map(month -> month.month() + " has none"),
            OutlookChecker.brokenRules(
                problem, new Outlook(months, Score.of(problem, months), 0, 0))
                .stream())
        .findFirst()
        .ifPresent(
            why ->
                fields.note(
                    new Problem(
                        "months[].allotted",
                        null,
                        "cannot be delivered: " + why,
                        "Mend them, or leave them out of every month, so that the outlook"
                            + " chooses.")));
  }

  private void readFoodTypes(Fields fields) {
    Fields types = fields.object("foodTypes");
    if (types.names().isEmpty() || types.names().size() > MOST_TYPES) {
      fields.reject(
          "foodTypes",
          "does not have 1 to " + MOST_TYPES + " food types",
          "Give them like {\"dry\": {\"keeps\": 0.98, \"storage\": 3000000}}.");
    }
    for (String name : types.names()) {
      if (Format.ID.parser().apply(name).isEmpty()) {
        types.reject(name, "is not under a valid name", Format.ID.advice());
      }
      Fields type = types.object(name);
      foodTypes.put(
          name,
          new FoodStore(
              type.number("keeps", Range.FRACTION),
              type.number("storage", Range.POUNDS_IN_ALL),
              type.number("openingStock", Range.POUNDS_IN_ALL, 0)));
    }
  }

  private List<SupplyMonth> months(Fields fields) {
    List<SupplyMonth> months = new ArrayList<>();
    YearMonth expected = null;
    for (Fields entry : fields.objects("months", MOST_MONTHS)) {
      YearMonth month = entry.text("month", Format.MONTH);
      if (expected != null && !month.equals(expected)) {
        entry.reject(
            "month",
            "does not follow the month before",
            "List the months in a row, so that this is " + expected + ".");
      }
      expected = entry.isWrong("month") ? null : month.plusMonths(1);
      Map<String, Double> supply = byType(entry.object("supply"), Range.POUNDS_IN_ALL);
      months.add(
          new SupplyMonth(
              month,
              supply,
              partOf(
                  entry.object("promised"),
                  type -> supply.getOrDefault(type, 0.0),
                  "the month's supply"),
              byType(entry.object("uncertainty"), UNCERTAINTY),
              byCounty(entry.object("allotted")),
              poundsOf(entry.object("fromPrograms"))));
    }
    if (months.isEmpty()) {
      fields.reject("months", "is empty", "Give at least one month, with its supply.");
    }
    return months;
  }

  private List<CountyNeed> counties(Fields fields) {
    Set<String> ids = new HashSet<>();
    List<CountyNeed> counties = new ArrayList<>();
    for (Fields county : fields.objects("counties", ScenarioReader.MOST_COUNTIES)) {
      String id = county.text("id", Format.ID);
      if (!ids.add(id)) {
        county.reject("id", "is used twice", "Give each county an id of its own.");
      }
      Map<String, Double> demand = byType(county.object("demand"), Range.POUNDS);
      Map<String, Double> capacity = byType(county.object("capacity"), Range.POUNDS);
      ToDoubleFunction<String> limit =
          type -> demand.getOrDefault(type, 0.0) == 0 ? 0 : capacity.getOrDefault(type, 0.0);
      counties.add(
          new CountyNeed(
              id,
              county.optionalText("name", Format.TEXT).orElse(id),
              demand,
              capacity,
              county.number("pastPounds", Range.POUNDS_IN_ALL, 0),
              county.number("pastDemand", Range.POUNDS_IN_ALL, 0),
              partOf(county.object("alreadyDelivered"), limit, "the county may get"),
              partOf(county.object("floor"), limit, "the county may get")));
    }
    return counties;
  }

  private void checkDeliveriesFitTheFood(OutlookProblem problem, Fields fields) {
    if (problem.months().isEmpty()) {
      return;
    }
    foodTypes.forEach(
        (type, store) -> {
          double food = store.openingStock() + problem.months().get(0).supply(type);
          double delivered =
              problem.counties().stream().mapToDouble(county -> county.least(type)).sum();
          if (delivered > food + OutlookChecker.POUNDS / 2) {
            fields.note(
                new Problem(
                    "counties[].alreadyDelivered." + type,
                    Figures.plain(delivered),
                    "adds up to more than the first month's " + Figures.pounds(food),
                    "Count those pounds in the opening stock or the supply too."));
          }
        });
  }

  /** Reads pounds that may not pass some other figure of their type. */
  private Map<String, Double> partOf(Fields fields, ToDoubleFunction<String> whole, String what) {
    Map<String, Double> pounds = byType(fields, Range.POUNDS_IN_ALL);
    pounds.forEach(
        (type, part) -> {
          if (part > whole.applyAsDouble(type)) {
            fields.reject(
                type,
                "is more than " + what,
                "Give at most " + Figures.pounds(whole.applyAsDouble(type)) + ".");
          }
        });
    return pounds;
  }

  private Map<String, Map<String, Double>> byCounty(Fields fields) {
    Map<String, Map<String, Double>> pounds = new LinkedHashMap<>();
    fields
        .names()
        .forEach(county -> pounds.put(county, byType(fields.object(county), Range.POUNDS)));
    return pounds;
  }

  private static Map<String, Double> poundsOf(Fields byCounty) {
    Map<String, Double> pounds = new LinkedHashMap<>();
    byCounty
        .names()
        .forEach(county -> pounds.put(county, byCounty.number(county, Range.POUNDS_IN_ALL)));
    return pounds;
  }

  /** A name that is no food type stays unread, and so is refused with the nearest that is. */
  private Map<String, Double> byType(Fields fields, Range range) {
    Map<String, Double> values = new LinkedHashMap<>();
    foodTypes.keySet().stream()
        .filter(fields::has)
        .forEach(type -> values.put(type, fields.number(type, range)));
    return values;
  }
}
