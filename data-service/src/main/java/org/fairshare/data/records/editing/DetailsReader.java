package org.fairshare.data.records.editing;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

/** Reads a user's JSON by the {@link Rule}s of a record's fields, and notes what is wrong in it. */
public final class DetailsReader<D> {
  private final Class<D> type;
  private final Fields body;
  private final Map<String, Optional<Object>> given = new HashMap<>();
  private final Map<String, Object> defaults = new HashMap<>();
  private final Function<RecordField, Optional<D>> keptFrom;

  /** {@code keptFrom} gives the record whose value a field keeps when it is left out. */
  DetailsReader(Class<D> type, Fields body, Function<RecordField, Optional<D>> keptFrom) {
    this.type = type;
    this.body = body;
    this.keptFrom = keptFrom;
  }

  /** Each field that the changes leave out keeps its value. */
  public static <D> DetailsReader<D> changing(Class<D> type, D now, Fields changes) {
    return new DetailsReader<>(type, changes, field -> Optional.of(now));
  }

  /** For a field that the caller has read itself. */
  public DetailsReader<D> with(String field, @Nullable Object value) {
    given.put(field, Optional.ofNullable(value));
    return this;
  }

  public DetailsReader<D> at(Site site) {
    return with("name", site.name())
        .with("latitude", site.latitude())
        .with("longitude", site.longitude());
  }

  /** For a default that depends on other records. */
  public DetailsReader<D> orElse(String field, Object value) {
    defaults.put(field, value);
    return this;
  }

  public D read() {
    List<RecordField> fields = RecordField.of(type);
    if (!fields.stream().map(RecordField::name).toList().containsAll(given.keySet())) {
      throw new IllegalArgumentException(type + " lacks one of " + given.keySet());
    }
    Object[] values = fields.stream().map(this::valueOf).toArray();
    try {
      return type.getConstructor(
              fields.stream().map(field -> field.component().getType()).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private @Nullable Object valueOf(RecordField field) {
    String name = field.name();
    if (field.isReadOnly()) {
      body.ignore(name);
    }
    if (given.containsKey(name)) {
      return given.get(name).orElse(null);
    }
    if (body.has(name)) {
      return parse(field);
    }
    boolean isCleared = body.mentions(name) && field.isOptional();
    Optional<D> kept = isCleared ? Optional.empty() : keptFrom.apply(field);
    if (kept.isPresent()) {
      return field.valueIn(kept.get());
    }
    return Optional.ofNullable(defaults.get(name))
        .or(field::defaultValue)
        .orElseGet(() -> field.isOptional() ? null : parse(field));
  }

  private Object parse(RecordField field) {
    String name = field.name();
    Class<?> held = field.type();
    if (field.isByFoodType()) {
      return ByFoodType.read(body.object(name), field.range());
    }
    if (field.isList()) {
      return body.optionalTexts(name, Format.ID);
    }
    if (held == Double.class) {
      return body.number(name, field.range());
    }
    if (held == Integer.class) {
      return (int) body.wholeNumber(name, field.range());
    }
    return held == Boolean.class ? body.flag(name, false) : body.text(name, formatOf(field));
  }

  private static Format<?> formatOf(RecordField field) {
    Class<?> held = field.type();
    if (held.isEnum()) {
      return Format.oneOf(List.of(held.getEnumConstants()));
    }
    if (held == String.class) {
      return field.names().isEmpty() ? field.textFormat().format() : Format.ID;
    }
    return held == YearMonth.class ? Format.MONTH : Format.DATE;
  }
}
