package org.fairshare.domain.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;

/**
 * Reads one object of a user's JSON. A wrong value is noted and a placeholder returned, so that one
 * pass finds every problem; {@link #finish()} then throws them together. A field that no reader
 * asked for is a problem too, because skipping it would misread the input.
 */
public final class Fields {
  /** The size of the largest JSON input. */
  public static final int MOST_BYTES = 32 << 20;

  private static final int MOST_PROBLEMS = 1_000;

  private final JsonNode object;
  private final String path;
  private final List<Problem> problems;
  private final List<Fields> children = new ArrayList<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final Map<String, String> adviceForMissing = new LinkedHashMap<>();

  private Fields(JsonNode object, String path, List<Problem> problems) {
    this.object = object;
    this.path = path;
    this.problems = problems;
  }

  public static Fields parse(byte[] json) {
    return of(JsonSyntax.parse(json));
  }

  public static Fields of(JsonNode tree) {
    if (!tree.isObject()) {
      throw new InvalidInputException(notAnObject("", tree));
    }
    return new Fields(tree, "", new ArrayList<>());
  }

  /** Reads a second object, such as command-line options, as part of the same input. */
  public Fields beside(String path, JsonNode tree) {
    Fields child = new Fields(tree, path, problems);
    children.add(child);
    return child;
  }

  /** Whether the field has a value other than null. */
  public boolean has(String name) {
    known.add(name);
    return object.hasNonNull(name);
  }

  /** Whether the field is there at all, even as null. */
  public boolean mentions(String name) {
    known.add(name);
    return object.has(name);
  }

  /** Accepts these fields, whatever they hold. */
  public void ignore(String... names) {
    known.addAll(List.of(names));
  }

  /** The object as it was given. */
  public JsonNode json() {
    return object;
  }

  public List<String> names() {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  public double number(String name, Range range) {
    // The advice is worded only if it is needed, since that takes far longer than the check.
    if (!has(name)) {
      adviceForMissing.put(name, range.advice());
      return Double.NaN;
    }
    JsonNode value = object.get(name);
    if (!value.isNumber()) {
      reject(name, "is not a number", range.advice() + " Use no quotes, commas or units.");
    } else if (!Double.isFinite(value.doubleValue())) {
      reject(name, "is not a finite number", range.advice());
    } else if (!range.holds(value.doubleValue())) {
      boolean negative = value.doubleValue() < 0 && range.least() >= 0;
      reject(name, negative ? "is negative" : "is out of range", range.advice());
    } else {
      return value.doubleValue() + 0.0; // The sum turns -0 into 0.
    }
    return Double.NaN;
  }

  public double number(String name, Range range, double otherwise) {
    return has(name) ? number(name, range) : otherwise;
  }

  public long wholeNumber(String name, Range range) {
    double value = number(name, range);
    if (value % 1 > 0) {
      reject(name, "is not a whole number", "Leave out the fraction.");
    }
    return (long) value;
  }

  public <T> T text(String name, Format<T> format) {
    if (isMissing(name, format.advice())) {
      return format.placeholder();
    }
    JsonNode value = object.get(name);
    if (!value.isTextual()) {
      reject(name, "is not text", "Put it in quotes. " + format.advice());
      return format.placeholder();
    }
    Optional<T> parsed = format.parser().apply(value.textValue());
    if (parsed.isEmpty()) {
      reject(name, "is not valid", format.advice());
    }
    return parsed.orElse(format.placeholder());
  }

  public <T> Optional<T> optionalText(String name, Format<T> format) {
    return has(name) ? Optional.of(text(name, format)) : Optional.empty();
  }

  /** Reads a list of texts. One that is left out reads as empty. */
  public <T> List<T> optionalTexts(String name, Format<T> format) {
    if (!has(name)) {
      return List.of();
    }
    JsonNode list = object.get(name);
    List<T> values =
        list.valueStream()
            .filter(JsonNode::isTextual)
            .flatMap(item -> format.parser().apply(item.textValue()).stream())
            .toList();
    if (!list.isArray() || values.size() < list.size()) {
      reject(
          name,
          "is not a list of valid texts",
          "Give them like [\"a\", \"b\"]. " + format.advice());
    }
    return values;
  }

  /** Reads a list of numbers, and gives it in rising order with no repeats. */
  public List<Double> numbers(String name, Range range, int most, List<Double> otherwise) {
    if (!has(name)) {
      return otherwise;
    }
    JsonNode list = object.get(name);
    if (!list.isArray() || list.isEmpty() || list.size() > most) {
      reject(name, "is not a list of 1 to " + most + " numbers", "Give them like [0, 1.5].");
    } else if (!list.valueStream()
        .allMatch(item -> item.isNumber() && range.holds(item.asDouble()))) {
      reject(name, "holds a value that is no number, or is out of range", range.advice());
    } else {
      return list.valueStream().map(item -> item.asDouble() + 0.0).distinct().sorted().toList();
    }
    return otherwise;
  }

  public boolean flag(String name, boolean otherwise) {
    if (has(name) && !object.get(name).isBoolean()) {
      reject(name, "is neither true nor false", "Write true or false, with no quotes.");
    }
    return object.path(name).asBoolean(otherwise);
  }

  /** Reads a nested object. One that is left out reads as empty. */
  public Fields object(String name) {
    return has(name)
        ? nested(pathOf(name), object.get(name))
        : beside(pathOf(name), Json.tree(Map.of()));
  }

  public List<Fields> objects(String name, int most) {
    if (isMissing(name, "Give a list, […].")) {
      return List.of();
    }
    JsonNode list = object.get(name);
    if (!list.isArray()) {
      reject(name, "is not a list", "Put its entries in square brackets.");
      return List.of();
    }
    if (list.size() > most) {
      String fix = "Give at most " + Figures.number(most) + ".";
      problems.add(new Problem(pathOf(name), list.size() + " entries", "is too long", fix));
      throw new InvalidInputException(problems);
    }
    return IntStream.range(0, list.size())
        .mapToObj(index -> nested(pathOf(name) + "[" + index + "]", list.get(index)))
        .toList();
  }

  public List<Fields> optionalObjects(String name, int most) {
    return has(name) ? objects(name, most) : List.of();
  }

  /** Notes a problem with a field, unless the field has one already. */
  public void reject(String name, String message, String fix) {
    ignore(name);
    if (!isWrong(name)) {
      note(new Problem(pathOf(name), has(name) ? shown(object.get(name)) : null, message, fix));
    }
  }

  public boolean isWrong(String name) {
    return adviceForMissing.containsKey(name)
        || problems.stream().map(Problem::field).anyMatch(pathOf(name)::equals);
  }

  public String pathOf(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  /** Ends the reading, and throws if anything was wrong. */
  public void finish() {
    noteUnknownAndMissing();
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  private boolean isMissing(String name, String advice) {
    if (!has(name)) {
      adviceForMissing.put(name, advice);
    }
    return !has(name);
  }

  private Fields nested(String nestedPath, JsonNode value) {
    if (value.isObject()) {
      return beside(nestedPath, value);
    }
    note(notAnObject(nestedPath, value));
    // It is no child, so its fields are not each reported as missing.
    return new Fields(Json.tree(Map.of()), nestedPath, new ArrayList<>());
  }

  private void noteUnknownAndMissing() {
    for (String name : names()) {
      if (!known.contains(name)) {
        Optional<String> meant = Spelling.nearest(name, known);
        meant.ifPresent(adviceForMissing::remove);
        String fix =
            meant
                .map(word -> "Did you mean \"" + word + "\"?")
                .orElse("Remove it, or use one of: " + String.join(", ", known) + ".");
        note(new Problem(pathOf(name), shown(object.get(name)), "is not a known field", fix));
      }
    }
    adviceForMissing.forEach(
        (name, fix) -> note(new Problem(pathOf(name), null, "is missing", fix)));
    children.forEach(Fields::noteUnknownAndMissing);
  }

  /** Notes a problem that need not belong to a field of this object. */
  public void note(Problem problem) {
    if (problems.size() >= MOST_PROBLEMS) {
      problems.add(new Problem("", null, "has still more problems", "Mend these first."));
      throw new InvalidInputException(problems);
    }
    problems.add(problem);
  }

  private static Problem notAnObject(String path, JsonNode value) {
    return new Problem(path, shown(value), "is not an object", "Give its fields in braces, {…}.");
  }

  private static String shown(JsonNode value) {
    return value.isValueNode() && !value.isPojo() ? value.asText() : value.toString();
  }
}
