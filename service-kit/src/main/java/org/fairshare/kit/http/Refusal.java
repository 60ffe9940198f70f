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

  public static Refusal notFound(String detail) {
    return new Refusal(ProblemDocument.of(404, detail));
  }

  public static Refusal noSuch(String bank, String kind, String id) {
    return notFound("The food bank \"%s\" has no %s \"%s\".".formatted(bank, kind, id));
  }

  /** The request is sound, but not for things as they stand. */
  public static Refusal conflict(String detail) {
    return new Refusal(ProblemDocument.of(409, detail));
  }

  public static Refusal conflict(Problem problem) {
    return new Refusal(ProblemDocument.of(409, List.of(problem)));
  }

  public static Refusal forbidden(String detail) {
    return new Refusal(ProblemDocument.of(403, detail));
  }

  public static Refusal tooMany(String detail) {
    return new Refusal(ProblemDocument.of(429, detail));
  }

  public static Refusal tooLarge(String detail) {
    return new Refusal(ProblemDocument.of(413, detail));
  }

  public static Refusal unavailable(String detail) {
    return new Refusal(ProblemDocument.of(503, detail));
  }

  ProblemDocument document() {
    return document;
  }
}
