package org.fairshare.kit.http;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.fairshare.domain.input.Format;

/** Reads the ids in a path. Text that cannot be an id names nothing, so it is a 404. */
public final class Ids {
  private static final Pattern UUID_SHAPE =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private Ids() {}

  public static Optional<UUID> uuid(String text) {
    return UUID_SHAPE.matcher(text).matches()
        ? Optional.of(UUID.fromString(text))
        : Optional.empty();
  }

  public static Optional<String> name(String text) {
    return Format.ID.parser().apply(text);
  }
}
