package org.fairshare.kit.http;

import java.util.Optional;
import java.util.UUID;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.kit.DatabaseOutage;
import org.jboss.logging.Logger;

/** Says what a caller is told of a failure, which is never a stack trace. */
public final class Failures {
  private static final Logger LOG = Logger.getLogger(Failures.class);

  private Failures() {}

  public static ProblemDocument documentOf(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal.document();
    }
    if (failure instanceof InvalidInputException invalid) {
      return ProblemDocument.of(
          invalid instanceof UnreadableInputException ? ErrorCode.UNREADABLE : ErrorCode.INVALID,
          invalid.problems());
    }
    if (failure instanceof TooLargeException) {
      return ProblemDocument.of(ErrorCode.TOO_LARGE, String.valueOf(failure.getMessage()));
    }
    Optional<String> fullDisk = FullDisk.behind(failure);
    if (fullDisk.isPresent()) {
      LOG.warnf("%s %s", fullDisk.get(), failure.toString());
      return ProblemDocument.of(ErrorCode.UNAVAILABLE, fullDisk.get());
    }
    if (DatabaseOutage.caused(failure)) {
      LOG.warnf("The database is unavailable: %s", failure.toString());
      return ProblemDocument.of(
          ErrorCode.UNAVAILABLE, "The database is unavailable. Try again shortly.");
    }
    UUID reference = UUID.randomUUID();
    LOG.errorf(failure, "Request failed, reference %s", reference);
    return ProblemDocument.of(
        ErrorCode.INTERNAL, "Fairshare met an error. Its log has it under " + reference + ".");
  }
}
