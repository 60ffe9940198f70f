package org.fairshare.data.records.editing;

import jakarta.persistence.Column;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;
import org.jspecify.annotations.Nullable;

/** One field of a kind of record, as its declaration and its {@link Rule}s describe it. */
public record RecordField(RecordComponent component) {
  private static final ClassValue<List<RecordField>> BY_RECORD =
      new ClassValue<>() {
        @Override
        protected List<RecordField> computeValue(Class<?> details) {
          return Stream.of(details.getRecordComponents()).map(RecordField::new).toList();
        }
      };

  public static List<RecordField> of(Class<?> details) {
    return BY_RECORD.get(details);
  }

  public String name() {
    return component.getName();
  }

  /** Boxed, if it is a primitive. */
  public Class<?> type() {
    return MethodType.methodType(component.getType()).wrap().returnType();
  }

  public <A extends Annotation> Optional<A> rule(Class<A> rule) {
    return Optional.ofNullable(component.getAnnotation(rule))
        .or(() -> Optional.ofNullable(component.getAccessor().getAnnotation(rule)));
  }

  /** The kinds of record whose ids it can hold. */
  public List<String> names() {
    return rule(Rule.Names.class).map(rule -> List.of(rule.value())).orElse(List.of());
  }

  public boolean isByFoodType() {
    return component.getGenericType() instanceof ParameterizedType map
        && map.getActualTypeArguments()[0] == FoodType.class;
  }

  /** A list of ids, which a file has in one cell. */
  public boolean isList() {
    return type() == List.class;
  }

  public boolean isConcealed() {
    return rule(Rule.Concealed.class).isPresent();
  }

  public TextFormat textFormat() {
    return rule(Rule.Text.class).map(Rule.Text::value).orElse(TextFormat.LINE);
  }

  /** Its column in the database. */
  public String column() {
    return rule(Column.class).map(Column::name).orElse(nameWith("_").toLowerCase(Locale.ROOT));
  }

  /** Its columns in a file: one for each food type, or none if no cell can hold it. */
  public List<Field> fileColumns() {
    if (isByFoodType()) {
      return List.copyOf(Columns.byFoodType(name()).values());
    }
    if (isReadOnly() || type() == Map.class) {
      return List.of();
    }
    Optional<Rule.Header> rule = rule(Rule.Header.class);
    String inWords = name().substring(0, 1).toUpperCase(Locale.ROOT) + nameWith(" ").substring(1);
    return List.of(
        Field.of(
            name(),
            rule.map(Rule.Header::value).filter(header -> !header.isEmpty()).orElse(inWords),
            cellType(),
            rule.map(Rule.Header::aliases).orElse("")));
  }

  boolean isOptional() {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  boolean isReadOnly() {
    return rule(Schema.class).filter(Schema::readOnly).isPresent();
  }

  Optional<Object> defaultValue() {
    return rule(Schema.class)
        .map(Schema::defaultValue)
        .filter(text -> !text.isEmpty())
        .map(text -> Json.read('"' + text + '"', type()));
  }

  Range range() {
    Rule.Within within =
        rule(Rule.Within.class)
            .orElseThrow(() -> new IllegalStateException(component + " needs @Within"));
    return new Range(within.what(), within.least(), within.most());
  }

  @Nullable Object valueIn(Object details) {
    try {
      return component.getAccessor().invoke(details);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Field.Type cellType() {
    if (!Number.class.isAssignableFrom(type())) {
      return type() == LocalDate.class ? Field.Type.DATE : Field.Type.TEXT;
    }
    if (name().matches("latitude|longitude")) {
      return Field.Type.DEGREES;
    }
    return range().what().matches("pounds|miles") ? Field.Type.MEASURE : Field.Type.NUMBER;
  }

  private String nameWith(String separator) {
    return name().replaceAll("(?=[A-Z])", separator);
  }
}
