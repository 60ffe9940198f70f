package org.fairshare.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.JsonSyntax;
import org.fairshare.domain.input.Problem;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of a solve into JSON, so that they are checked along with the file. */
final class SolveArguments {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|NaN|Infinity)");

  private static final Pattern SPREADSHEET = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?)");

  private SolveArguments() {}

  static byte[] read(Path file) {
    if (SPREADSHEET.matcher(file.toString()).matches()) {
      throw refuse(
          file,
          "is a spreadsheet, and a scenario is JSON",
          "Import it in the web app of fairshare up, or see examples/fbcenc-dry.json.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] json = in.readNBytes(Fields.MOST_BYTES + 1);
      if (json.length > Fields.MOST_BYTES) {
        throw refuse(
            file, "is too large", "A scenario may have " + (Fields.MOST_BYTES >> 20) + " MiB.");
      }
      return json;
    } catch (NoSuchFileException e) {
      throw refuse(
          file, "does not exist", "Give the path of a scenario, such as examples/fbcenc-dry.json.");
    } catch (IOException e) {
      throw refuse(file, "cannot be read", "Give a file, not a folder, and one that you may read.");
    }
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

  static JsonNode value(@Nullable String text) {
    if (text == null) {
      return NODES.nullNode();
    }
    return NUMBER.matcher(text).matches() ? number(Double.parseDouble(text)) : NODES.textNode(text);
  }

  /** Nothing clears a parameter, and a fleet is JSON. */
  private static JsonNode parameter(String text) {
    return switch (text) {
      case "", "null" -> NODES.nullNode();
      case "true", "false" -> NODES.booleanNode(text.equals("true"));
      default -> text.startsWith("[") ? JsonSyntax.parse(text.getBytes(UTF_8)) : value(text);
    };
  }

  private static InvalidInputException refuse(Path file, String message, String fix) {
    return new InvalidInputException(new Problem("FILE", file.toString(), message, fix));
  }

  /** A whole number is quoted back to the user with no ".0". */
  private static JsonNode number(double value) {
    return value == (int) value ? NODES.numberNode((int) value) : NODES.numberNode(value);
  }
}
