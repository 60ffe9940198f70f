package org.fairshare.domain.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.util.Arrays;
import org.fairshare.domain.Figures;

/**
 * Builds a JSON tree in which each row of a table of numbers is one {@code double[]}. A node for
 * each number would take several times the memory. {@link NumberTable} reads such rows.
 */
final class PackedTree {
  private static final int MOST_NODES = 3_000_000;

  private final JsonParser parser;
  private final double[] row;
  private int nodes;

  PackedTree(JsonParser parser, int longestRow) {
    this.parser = parser;
    this.row = new double[longestRow];
  }

  /** Reads the value that starts at the parser's current token. */
  JsonNode value() throws IOException {
    countNode();
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> {
        parser.nextToken();
        yield restOf(JsonNodeFactory.instance.arrayNode());
      }
      default -> parser.readValueAsTree();
    };
  }

  private JsonNode object() throws IOException {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      object.set(name, value());
    }
    return object;
  }

  private JsonNode restOf(ArrayNode list) throws IOException {
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      list.add(parser.currentToken() == JsonToken.START_ARRAY ? row() : value());
    }
    return list;
  }

  private JsonNode row() throws IOException {
    countNode();
    int length = 0;
    while (parser.nextToken().isNumeric()) {
      if (length == row.length) {
        throw tooLarge("has a table that is too wide", row.length, "numbers in a row");
      }
      row[length++] = parser.getDoubleValue();
    }
    if (parser.currentToken() == JsonToken.END_ARRAY) {
      return new POJONode(Arrays.copyOf(row, length));
    }
    ArrayNode mixed = JsonNodeFactory.instance.arrayNode();
    Arrays.stream(row, 0, length).forEach(mixed::add);
    return restOf(mixed);
  }

  private void countNode() {
    if (++nodes > MOST_NODES) {
      throw tooLarge("has too many values", MOST_NODES, "outside its tables");
    }
  }

  private static InvalidInputException tooLarge(String message, int most, String what) {
    return new InvalidInputException(
        new Problem("", null, message, "Give at most " + Figures.number(most) + " " + what + "."));
  }
}
