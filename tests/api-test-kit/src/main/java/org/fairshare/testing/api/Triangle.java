package org.fairshare.testing.api;

import java.util.stream.Collectors;

/** A food bank of three counties and two branches, one of which has a county's name. */
public final class Triangle {
  private Triangle() {}

  public static Bank bank(Api api) {
    Bank bank = api.newBank();
    bank.upload(200, "counties", "FIPS\n37183\n37063\n37135\n");
    bank.upload(
        200,
        "branches",
        "Id,Name,County,Operating Cost\nraleigh,Raleigh,Wake,1\ndurham,Durham,Durham,1\n");
    return bank;
  }

  /** A file whose lines are written with slashes between them, as " / ". */
  public static String file(String lines) {
    return lines.replace(" / ", "\n") + "\n";
  }

  /** The stored entries in short, as in "09-01 37183 dry 500". Their year is 2020. */
  public static String entries(Bank bank, String kind) {
    return Imported.entries(bank, kind).stream()
        .map(entry -> entry.replaceFirst("^2020-", "").replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(", "));
  }
}
