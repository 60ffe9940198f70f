package org.fairshare.data.files.imports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.tables.files.TableFile;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.HeaderFit;

/** The kinds of import that a file's headers suit best. */
public record LikelyKinds(
    @Schema(
            description =
                "One if the headers tell, several if they suit those equally, and none if they suit"
                    + " no kind")
        List<String> kinds) {

  /** A ledger with one odd header is still a ledger, and its import will ask about that column. */
  private static final double FOR_A_LACKING_COLUMN = 0.5;

  /**
   * Any list of places has the columns of a gazetteer, so that is known by the Census's own header.
   */
  private static final String GAZETTEER = "centroids";

  private static final String LEDGER = "ledger";
  private static final String OVERRIDES = "overrides";

  /** Each kind comes with what the food bank has said of its headers before. */
  static LikelyKinds of(Path upload, Map<ImportKind, Answers> kinds) throws IOException {
    Map<String, HeaderFit> fits = new TreeMap<>();
    try (TableFile file = TableFile.open(upload, Optional.empty())) {
      for (Map.Entry<ImportKind, Answers> kind : kinds.entrySet()) {
        fits.put(
            kind.getKey().name(),
            HeaderFit.of(file, kind.getKey().tellingLayout(), kind.getValue()));
      }
    }
    if (requireNonNull(fits.remove(GAZETTEER)).known().contains("INTPTLAT")) {
      return new LikelyKinds(List.of(GAZETTEER));
    }
    // It is the first name of "need".
    fits.remove("poverty");
    // Overrides have most of a ledger's columns, and a ledger too may have a kind or a reason.
    HeaderFit overrides = requireNonNull(fits.get(OVERRIDES));
    if (overrides.lacking() > 0
        || !overrides.known().containsAll(requireNonNull(fits.get(LEDGER)).known())) {
      fits.remove(OVERRIDES);
    }
    fits.values().removeIf(fit -> fit.lacking() > (fit.known().size() > 2 ? 1 : 0));
    Map<String, Long> readers =
        fits.values().stream()
            .flatMap(fit -> fit.known().stream())
            .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    // A header tells more, the fewer kinds understand it (inverse document frequency).
    ToDoubleFunction<HeaderFit> score =
        fit ->
            fit.known().stream().mapToDouble(text -> 1.0 / requireNonNull(readers.get(text))).sum()
                - FOR_A_LACKING_COLUMN * fit.lacking();
    double best = fits.values().stream().mapToDouble(score).max().orElse(0);
    List<String> likely =
        fits.entrySet().stream()
            .filter(fit -> score.applyAsDouble(fit.getValue()) > best - 1e-9)
            .map(Map.Entry::getKey)
            .toList();
    // Each kind of entry understands a ledger's columns. Without its entry type, a ledger would
    // lack more than they do, unless it has columns of several kinds, such as a donor and an
    // agency.
    HeaderFit ledger = fits.get(LEDGER);
    boolean isLedger =
        ledger != null
            && likely.stream()
                .map(fits::get)
                .allMatch(
                    fit ->
                        fit.lacking() >= ledger.lacking()
                            || (likely.size() > 1 && fit.known().size() < ledger.known().size()));
    return new LikelyKinds(isLedger ? List.of(LEDGER) : likely);
  }
}
