package org.fairshare.system.harness;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A ledger that a test writes, and sums with none of the product's code. */
public final class KeptLedger {
  /** The pounds have no sign. Only a shipment has an agency, and that may have none. */
  public record Entry(
      LocalDate date, String kind, String county, String agency, String food, long pounds) {}

  private final List<Entry> entries = new ArrayList<>();

  public void receive(LocalDate date, String food, long pounds) {
    entries.add(new Entry(date, "Receipt", "Wake", "", food, pounds));
  }

  public void ship(LocalDate date, String county, String agency, String food, long pounds) {
    entries.add(new Entry(date, "Shipment", county, agency, food, pounds));
  }

  public void writeOff(LocalDate date, String food, long pounds) {
    entries.add(new Entry(date, "Negative Adj.", "", "", food, pounds));
  }

  /** All of it, as a nightly export has it. */
  public String csv() {
    return IntStream.range(0, entries.size())
        .mapToObj(
            number -> {
              Entry entry = entries.get(number);
              return "%s,%s,%s,%s,%s,main,%s,%s"
                  .formatted(
                      number + 1,
                      entry.date,
                      entry.kind,
                      entry.county,
                      entry.agency,
                      entry.food,
                      entry.kind.equals("Receipt") ? entry.pounds : -entry.pounds);
            })
        .collect(
            Collectors.joining(
                "\n", "Entry No,Date,Entry Type,County,Agency,Branch,Food Type,Pounds\n", "\n"));
  }

  /** Of the entries that have each of the words as their kind, county, agency or food. */
  public long sum(YearMonth month, String... words) {
    return entries.stream()
        .filter(entry -> YearMonth.from(entry.date).equals(month))
        .filter(
            entry ->
                List.of(entry.kind, entry.county, entry.agency, entry.food)
                    .containsAll(List.of(words)))
        .mapToLong(Entry::pounds)
        .sum();
  }
}
