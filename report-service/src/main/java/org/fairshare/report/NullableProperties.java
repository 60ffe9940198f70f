package org.fairshare.report;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/** Says in the OpenAPI document which figures can be null. Its generator does not read JSpecify. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class NullableProperties implements OASFilter {
  private final IndexView index;

  public NullableProperties(IndexView index) {
    this.index = index;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    for (ClassInfo type : index.getKnownClasses()) {
      Schema schema = document.getComponents().getSchemas().get(type.simpleName());
      if (schema != null && type.name().toString().startsWith("org.fairshare.")) {
        type.recordComponents().stream()
            .filter(
                component ->
                    component
                        .accessor()
                        .returnType()
                        .hasAnnotation(DotName.createSimple(Nullable.class)))
            .forEach(component -> allowNull(schema, component.name()));
      }
    }
  }

  private static void allowNull(Schema schema, String name) {
    Optional.ofNullable(schema.getProperties().get(name))
        // The filter sees a schema again when the document is built a second time.
        .filter(property -> property.getAnyOf() == null)
        .ifPresent(
            property ->
                schema.addProperty(
                    name,
                    OASFactory.createSchema()
                        .addAnyOf(property)
                        .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NULL))));
  }
}
