package org.fairshare.kit.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.RecordComponentInfo;
import org.jboss.jandex.Type;
import org.jspecify.annotations.Nullable;

/**
 * Says in the OpenAPI document which fields an answer always has, and which can be null. Its
 * generator does not read JSpecify.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class AnswerFields implements OASFilter {
  private final IndexView index;
  private final Map<String, List<ClassInfo>> recordsByName;
  private final boolean serviceWritesNulls =
      ConfigProvider.getConfig()
          .getValue("quarkus.jackson.serialization-inclusion", String.class)
          .equals("always");

  public AnswerFields(IndexView index) {
    this.index = index;
    recordsByName =
        index.getKnownClasses().stream()
            .filter(type -> type.isRecord() && type.name().toString().startsWith("org.fairshare."))
            .collect(Collectors.groupingBy(AnswerFields::schemaNameOf));
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    if (document.getComponents() == null) {
      // The gateway has no routes of its own to describe.
      return;
    }
    // A caller may leave out much that an answer has.
    Set<String> sentByCallers = RequestSchemas.namesIn(document);
    document
        .getComponents()
        .getSchemas()
        .forEach(
            (name, schema) -> {
              if (schema.getProperties() != null && !sentByCallers.contains(name)) {
                recordBehind(name, schema).ifPresent(type -> describe(schema, type));
              }
            });
  }

  /** Of several records with one name, it is the one that has the schema's fields. */
  private Optional<ClassInfo> recordBehind(String schemaName, Schema schema) {
    String name = schemaName.replaceFirst("^Page[A-Z]\\w+|\\w+Page$", "Page");
    return recordsByName.getOrDefault(name, List.of()).stream()
        .max(
            Comparator.comparingLong(
                type ->
                    type.recordComponents().stream()
                        .filter(component -> schema.getProperties().containsKey(component.name()))
                        .count()));
  }

  private static String schemaNameOf(ClassInfo type) {
    return Optional.ofNullable(
            type.declaredAnnotation(
                org.eclipse.microprofile.openapi.annotations.media.Schema.class))
        .map(annotation -> annotation.value("name"))
        .map(AnnotationValue::asString)
        .orElse(type.simpleName());
  }

  private void describe(Schema schema, ClassInfo type) {
    // The one record that sets its own rule asks for nulls.
    boolean writesNulls = serviceWritesNulls || type.hasDeclaredAnnotation(JsonInclude.class);
    for (RecordComponentInfo component : type.recordComponents()) {
      MethodInfo accessor = component.accessor();
      boolean isNullable = isNullable(accessor.returnType());
      Schema property = schema.getProperties().get(component.name());
      if (accessor.hasDeclaredAnnotation(JsonUnwrapped.class)) {
        describe(schema, index.getClassByName(component.type().name()));
      } else if (property != null) {
        if (property.getItems() != null && hasNullableItems(accessor.returnType())) {
          property.setItems(orNull(property.getItems()));
        }
        if (isNullable && writesNulls) {
          schema.addProperty(component.name(), orNull(property));
        }
        if ((!isNullable || writesNulls) && !accessor.hasDeclaredAnnotation(JsonInclude.class)) {
          require(schema, component.name());
        }
      }
    }
  }

  private static boolean isNullable(Type type) {
    return type.hasAnnotation(DotName.createSimple(Nullable.class));
  }

  private static boolean hasNullableItems(Type list) {
    return list.kind() == Type.Kind.PARAMETERIZED_TYPE
        && isNullable(list.asParameterizedType().arguments().get(0));
  }

  // This and the next can be repeated: the document is built more than once.
  private static void require(Schema schema, String name) {
    schema.removeRequired(name);
    schema.addRequired(name);
  }

  private static Schema orNull(Schema schema) {
    return schema.getAnyOf() != null
        ? schema
        : OASFactory.createSchema()
            .addAnyOf(schema)
            .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NULL));
  }
}
