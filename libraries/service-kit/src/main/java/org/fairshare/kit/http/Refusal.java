package org.fairshare.kit.http;

import java.util.List;
import org.fairshare.domain.input.Problem;

/** Ends a request with a problem document. */
public final class Refusal extends RuntimeException {
  private final ProblemDocument document;

  private Refusal(ProblemDocument document) {
    super(document.detail());
    this.document = document;
  }

  public Refusal(ErrorCode code, String detail) {
    this(ProblemDocument.of(code, detail));
  }

  public Refusal(ErrorCode code, Problem problem) {
    this(ProblemDocument.of(code, List.of(problem)));
  }

  public static Refusal noSuch(String bank, String kind, String id) {
    return new Refusal(
        ErrorCode.NOT_FOUND, "The food bank \"%s\" has no %s \"%s\".".formatted(bank, kind, id));
  }

  ProblemDocument document() {
    return document;
  }
}
