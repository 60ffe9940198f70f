package org.fairshare.report.agencies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.scenario.FoodType;

/** Tells an agency what each of its programs brings, and why. */
final class StatementPrograms {
  /** The agency's part in one program, in the plan of one food type. */
  private record Entry(FoodType type, ProgramPlan program, ProgramPlan.Part part) {}

  private final Map<String, List<Entry>> byProgram = new LinkedHashMap<>();

  StatementPrograms(List<Statement.Line> lines) {
    for (Statement.Line line : lines) {
      for (ProgramPlan program : line.plan().allocation().programs()) {
        ProgramPlan.Part part = program.parts().get(line.share().id());
        if (part != null && (part.monthPounds() > 0 || part.committed() > 0)) {
          byProgram
              .computeIfAbsent(program.id(), unused -> new ArrayList<>())
              .add(new Entry(line.plan().foodType(), program, part));
        }
      }
    }
  }

  boolean isEmpty() {
    return byProgram.isEmpty();
  }

  /** The names of those that are part of its limits, by their ids. */
  Map<String, String> hauled() {
    Map<String, String> names = new LinkedHashMap<>();
    byProgram.values().stream()
        .map(entries -> entries.get(0).program)
        .filter(program -> program.kind().isPlannedApart())
        .forEachOrdered(program -> names.put(program.id(), program.name()));
    return names;
  }

  List<String> sentences() {
    return byProgram.values().stream().map(StatementPrograms::sentenceOn).toList();
  }

  private static String sentenceOn(List<Entry> entries) {
    ProgramPlan program = entries.get(0).program;
    String pounds =
        Figures.listed(
            entries.stream()
                .map(
                    entry ->
                        Figures.wholePounds((double) entry.part.monthPounds()) + " " + entry.type)
                .toList());
    long committed = entries.stream().mapToLong(entry -> entry.part.committed()).sum();
    return program.name()
        + ": "
        + switch (program.kind()) {
          case COMMITTED ->
              entries.stream().allMatch(entry -> entry.part.monthPounds() >= entry.part.committed())
                  ? pounds + ". This is committed to you, and comes before all other food."
                  : pounds
                      + ", of the "
                      + Figures.wholePounds((double) committed)
                      + " committed to you. The food or your capacity falls short, and agencies"
                      + " share a shortage in proportion.";
          case RESTRICTED ->
              pounds
                  + ". It goes only to agencies in the program. Counties share it by "
                  + (program.byShares() ? "set percentages" : "their need")
                  + ", and agencies by the people that they serve."
                  + (entries.stream().anyMatch(entry -> entry.part.full())
                      ? " You get the most that you are known to have room for."
                      : "");
          case DIRECT, SHARED, EXCLUDED ->
              "you are expected to collect about "
                  + pounds
                  + " yourself. That counts toward your need, and is no part of your limit.";
        };
  }
}
