package org.fairshare.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairshare.cli.console.Arguments;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.JsonSyntax;
import org.fairshare.domain.input.Problem;

/** Turns the arguments of a solve into JSON, so that they are checked along with the file. */
final class SolveArguments {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private static final Pattern SPREADSHEET = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|ods)");

  private SolveArguments() {}

  static byte[] read(Path file) {
    if (SPREADSHEET.matcher(file.toString()).matches()) {
      throw new InvalidInputException(
          new Problem(
              "FILE",
              file.toString(),
              "is a spreadsheet, and a scenario is JSON",
              "Import it in the web app of fairshare up, or see examples/fbcenc-dry.json."));
    }
    return Arguments.read(
        "FILE", file, Fields.MOST_BYTES, "a scenario, such as examples/fbcenc-dry.json");
  }

  static Fields overrides(Fields scenario, List<String> settings) {
    ObjectNode given = NODES.objectNode();
    Fields overrides = scenario.beside("--set", given);
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        overrides.reject(setting, "has no value", "Write it like --set equityCap=0.06.");
      } else if (parts[0].equals("hub")) {
        // An id stays text, even one of digits.
        given.put("hub", Set.of("", "null").contains(parts[1]) ? null : parts[1]);
      } else {
        given.set(parts[0], parameter(parts[1]));
      }
    }
    return overrides;
  }

  /** Nothing clears a parameter, and a fleet is JSON. */
  private static JsonNode parameter(String text) {
    return switch (text) {
      case "", "null" -> NODES.nullNode();
      case "true", "false" -> NODES.booleanNode(text.equals("true"));
      default ->
          text.startsWith("[") ? JsonSyntax.parse(text.getBytes(UTF_8)) : Arguments.value(text);
    };
  }
}
