package org.fairshare.domain.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Parses a user's JSON, and explains in plain words where it is broken. */
public final class JsonSyntax {
  private static final int DEEPEST = 20;
  private static final String SAVE_AS_UTF_8 = "Save it as UTF-8.";
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
              // NaN gets past the parser so that it is refused by name, beside any other problem.
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
              .build());

  private JsonSyntax() {}

  private interface TreeReader {
    JsonNode read(JsonParser parser) throws IOException;
  }

  public static JsonNode parse(byte[] json) {
    return parse(json, MAPPER::readTree);
  }

  /** Parses JSON that may hold large tables, for {@link NumberTable} to read. */
  public static JsonNode parseWithTables(byte[] json, int longestRow) {
    return parse(json, parser -> new PackedTree(parser, longestRow).value());
  }

  private static JsonNode parse(byte[] json, TreeReader reader) {
    try (JsonParser parser = MAPPER.createParser(json)) {
      if (parser.nextToken() == null) {
        throw broken("is empty", "Give a JSON object, {…}.");
      }
      JsonNode tree = reader.read(parser);
      if (parser.nextToken() != null) {
        throw broken(
            "goes on after the end of its JSON" + at(parser.currentTokenLocation()),
            "Give one JSON object, {…}, and nothing after it.");
      }
      return tree;
    } catch (JsonEOFException e) {
      throw broken("ends too early" + at(e.getLocation()), "Close each quote, bracket and brace.");
    } catch (StreamConstraintsException e) {
      throw new InvalidInputException(
          new Problem(
              "",
              null,
              "is nested too deeply, or has an overlong name or value",
              "Keep to the documented fields, at most " + DEEPEST + " levels deep."));
    } catch (JsonProcessingException e) {
      throw explain(e);
    } catch (IOException e) {
      throw broken("is not text", SAVE_AS_UTF_8);
    }
  }

  private static InvalidInputException explain(JsonProcessingException failure) {
    // Jackson goes on with advice for programmers, after a colon or a bracket.
    String cause =
        failure
            .getOriginalMessage()
            .replaceFirst("\\(('.') \\(code [^)]*\\)\\)", "$1")
            .split(": | \\(", 2)[0];
    String where = at(failure.getLocation());
    if (cause.contains("UTF-8")) {
      return broken("is not UTF-8 text" + where, SAVE_AS_UTF_8);
    }
    if (cause.startsWith("Duplicate")) {
      return broken("gives a field twice" + where + ": " + cause, "Keep one of the two.");
    }
    return broken(
        "is not valid JSON" + where + ": " + cause,
        "Send JSON, and look there for a missing or extra comma, quote or bracket.");
  }

  private static String at(@Nullable JsonLocation location) {
    return location == null
        ? ""
        : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
  }

  private static InvalidInputException broken(String message, String fix) {
    return new UnreadableInputException(message, fix);
  }
}
