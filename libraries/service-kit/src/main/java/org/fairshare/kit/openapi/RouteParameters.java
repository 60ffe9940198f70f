package org.fairshare.kit.openapi;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Mends what the generator gets wrong about a route's parameters. */
final class RouteParameters {
  private static final Pattern IN_THE_PATH = Pattern.compile("\\{(\\w+)}");

  private RouteParameters() {}

  static void complete(String path, PathItem item) {
    for (Operation operation : item.getOperations().values()) {
      IN_THE_PATH.matcher(path).results().forEach(name -> declare(name.group(1), operation));
      parametersOf(operation).forEach(RouteParameters::keepOnlyTheReference);
      parametersOf(operation).map(Parameter::getSchema).forEach(RouteParameters::typeTheDefault);
    }
  }

  /** It misses a parameter of an inherited method that the subclass's path names. */
  private static void declare(String name, Operation operation) {
    if (parametersOf(operation)
        .noneMatch(
            parameter ->
                parameter.getIn() == Parameter.In.PATH && name.equals(parameter.getName()))) {
      Parameter missing =
          OASFactory.createParameter()
              .name(name)
              .in(Parameter.In.PATH)
              .required(true)
              .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING));
      operation.setParameters(Stream.concat(Stream.of(missing), parametersOf(operation)).toList());
    }
  }

  /** A number is taken as text, for the sake of a clear error, and so its default is text too. */
  private static void typeTheDefault(Schema schema) {
    if (schema.getDefaultValue() instanceof String text
        && List.of(Schema.SchemaType.INTEGER).equals(schema.getType())) {
      schema.setDefaultValue(Integer.valueOf(text));
    }
  }

  /** Beside a reference to an enum, it claims that the parameter is an object. */
  private static void keepOnlyTheReference(Parameter parameter) {
    String reference = parameter.getSchema().getRef();
    if (reference != null) {
      parameter.setSchema(OASFactory.createSchema().ref(reference));
    }
  }

  private static Stream<Parameter> parametersOf(Operation operation) {
    return Stream.ofNullable(operation.getParameters()).flatMap(List::stream);
  }
}
