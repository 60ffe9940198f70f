package org.fairshare.report.agencies;

import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;

/** One restricted or committed program in some plans. */
public record ProgramTotal(
    String id,
    String name,
    ProgramKind kind,
    @Schema(description = "For the whole month") long pounds,
    @Schema(description = "Of its own food, what no agency gets") long heldPounds,
    @Schema(description = "Committed pounds that are not met") long shortPounds) {

  static List<ProgramTotal> of(List<Allocation> allocations) {
    return List.copyOf(
        allocations.stream()
            .flatMap(allocation -> allocation.programs().stream())
            .filter(program -> program.kind().isPlannedApart())
            .map(
                program ->
                    new ProgramTotal(
                        program.id(),
                        program.name(),
                        program.kind(),
                        program.parts().values().stream()
                            .mapToLong(ProgramPlan.Part::monthPounds)
                            .sum(),
                        (long) program.left(),
                        program.shortage()))
            .collect(
                Collectors.toMap(
                    ProgramTotal::id, total -> total, ProgramTotal::plus, TreeMap::new))
            .values());
  }

  /** Adds a column for each program. Two may have one name, so it goes by the id. */
  static <R> Table<R> withColumns(
      Table<R> table, List<ProgramTotal> programs, BiFunction<R, String, Long> part) {
    programs.forEach(
        program ->
            table.number(
                "Of the limit, " + program.id, Unit.POUNDS, row -> part.apply(row, program.id)));
    return table;
  }

  private ProgramTotal plus(ProgramTotal other) {
    return new ProgramTotal(
        id,
        name,
        kind,
        pounds + other.pounds,
        heldPounds + other.heldPounds,
        shortPounds + other.shortPounds);
  }
}
