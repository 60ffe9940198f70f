package org.fairshare.domain.programs;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The entries that are summed together: those of some programs.
 *
 * @param hasThoseOfNone whether the entries that name no program are among them
 */
public record Pool(boolean hasThoseOfNone, Set<String> programs) {
  public static Pool of(String program) {
    return new Pool(false, Set.of(program));
  }

  public static Pool shared(List<Program> all) {
    return sharedAnd(all, program -> false);
  }

  /** The food that passes through the branches, and so is planned. */
  public static Pool hauled(List<Program> all) {
    return sharedAnd(all, program -> program.kind().isPlannedApart());
  }

  /** The food that a place is held to have had. */
  public static Pool counted(List<Program> all) {
    return sharedAnd(all, Program::counts);
  }

  public static Pool sharedAnd(List<Program> all, Predicate<Program> also) {
    return new Pool(
        true,
        all.stream()
            .filter(also.or(program -> program.kind() == ProgramKind.SHARED))
            .map(Program::id)
            .collect(Collectors.toSet()));
  }

  public boolean holds(@Nullable String program) {
    return program == null ? hasThoseOfNone : programs.contains(program);
  }
}
