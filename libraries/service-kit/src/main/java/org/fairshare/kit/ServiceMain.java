package org.fairshare.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Starts a service, unless a variable that its application.properties gives no default is missing.
 * Quarkus would take a missing password for none, and fail later without naming it.
 */
@QuarkusMain
public final class ServiceMain {
  private static final Pattern WITH_NO_DEFAULT = Pattern.compile("\\$\\{(FAIRSHARE_\\w+)}");

  private ServiceMain() {}

  public static void main(String... arguments) throws IOException {
    List<String> missing;
    try (InputStream properties =
        requireNonNull(
            Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream("application.properties"))) {
      missing =
          WITH_NO_DEFAULT
              .matcher(new String(properties.readAllBytes(), UTF_8))
              .results()
              .map(variable -> variable.group(1))
              .filter(name -> requireNonNullElse(System.getenv(name), "").isBlank())
              .distinct()
              .toList();
    }
    if (!missing.isEmpty()) {
      System.err.println("Error: set these environment variables: " + String.join(", ", missing));
      System.exit(1);
    }
    Quarkus.run(arguments);
  }
}
