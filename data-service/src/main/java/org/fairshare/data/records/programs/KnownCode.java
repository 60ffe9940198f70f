package org.fairshare.data.records.programs;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.programs.ProgramKind;

/** The codes that food banks' ledgers have in common, and that so need no question. */
public enum KnownCode {
  /** The Commodity Supplemental Food Program: boxes for seniors. */
  CSFP(ProgramKind.COMMITTED, "(usda)?csfp.*|senior(food)?box(es)?"),
  /** The Emergency Food Assistance Program. */
  TEFAP(ProgramKind.RESTRICTED, "(usda)?t?efap.*|usda(foods?|bonus|commodit(y|ies))?"),
  BACKPACKS(ProgramKind.COMMITTED, "(school)?backpacks?(program)?"),
  STORE_RESCUE(
      ProgramKind.DIRECT,
      "(retail|agency|store)direct(pickup)?|direct(retail|store)(pickup|rescue)?|agencyenabled"),
  NON_FOOD(
      ProgramKind.EXCLUDED,
      "nonfood.*|diapers?|paper(products|goods)|household(goods|products|paper)?|(household)?cleaning(products|supplies)?|health(and)?beauty(care|aids)?|hba|hygiene|personalcare|pet(food|care|supplies)"),
  PURCHASED(ProgramKind.SHARED, "purchased?s?(food|product)?|coop"),
  /** It is what food with no program is, and so needs no record. */
  DONATED(
      ProgramKind.SHARED,
      "|don(ated|ations?)?(food|product)?|fooddrives?|salvage|general|shared|none|na");

  private final ProgramKind kind;
  private final Pattern words;

  KnownCode(ProgramKind kind, String words) {
    this.kind = kind;
    this.words = Pattern.compile(words);
  }

  public static Optional<KnownCode> of(String code) {
    String key = PlaceNames.key(code);
    return Stream.of(values()).filter(known -> known.words.matcher(key).matches()).findFirst();
  }

  /** An agency can have an agreement for one of these before any of its food is on record. */
  public static boolean takesAnAgreement(String code) {
    return of(code).filter(known -> known.kind.isPlannedApart()).isPresent();
  }

  public ProgramKind kind() {
    return kind;
  }
}
