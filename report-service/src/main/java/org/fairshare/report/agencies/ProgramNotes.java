package org.fairshare.report.agencies;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.FoodType;

/** Says where a program's food falls short, or cannot go out. */
final class ProgramNotes {
  /** Of a program's pounds, less than a forecast errs by. */
  private static final double NEGLIGIBLE = 0.01;

  private ProgramNotes() {}

  static Stream<String> of(Allocation allocation) {
    return Stream.ofNullable(allocation.run().period())
        .flatMap(
            period ->
                allocation.programs().stream()
                    .filter(program -> program.kind().isPlannedApart())
                    .flatMap(program -> of(program, period.foodType()).stream()));
  }

  private static List<String> of(ProgramPlan program, FoodType type) {
    List<String> notes = new ArrayList<>();
    double worthSaying = Math.max(1, NEGLIGIBLE * (double) program.stillToCome());
    if (program.shortage() > 0) {
      notes.add(
          "%s falls %s short of its %s commitments. The agencies share a shortage in proportion, and a stated capacity still holds."
              .formatted(program.name(), Figures.wholePounds((double) program.shortage()), type));
    }
    if (program.fromShared() >= worthSaying) {
      notes.add(
          "%s has too little %s food of its own for its commitments, so %s set aside from the shared food. If that will not do, order more, or state lower commitments."
              .formatted(
                  program.name(), type, Figures.poundsThat(program.fromShared(), "is", "are")));
    }
    if (program.kind() == ProgramKind.RESTRICTED && program.left() >= worthSaying) {
      notes.add(
          "%s of %s %s food cannot go out, since %s"
              .formatted(
                  Figures.wholePounds(program.left()),
                  program.name(),
                  type,
                  program.parts().isEmpty()
                      ? "no active agency is in that program. Add it to the programs of those that"
                          + " have an agreement."
                      : "its agencies can take no more. It stays in its own stock."));
    }
    return notes;
  }
}
