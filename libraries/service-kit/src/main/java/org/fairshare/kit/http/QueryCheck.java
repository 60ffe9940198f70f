package org.fairshare.kit.http;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Spelling;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Refuses a write whose query has a parameter that its route does not take. A misspelled version
 * would otherwise delete with no check.
 */
class QueryCheck {
  private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

  /** It comes after the check of the caller's role. */
  @ServerRequestFilter(priority = Priorities.USER + 1)
  void check(ContainerRequestContext request, ResourceInfo route) {
    if (READS.contains(request.getMethod())) {
      return;
    }
    Map<String, List<String>> query = request.getUriInfo().getQueryParameters();
    if (query.isEmpty()) {
      return;
    }
    List<String> known = namesOf(route.getResourceMethod());
    List<Problem> problems =
        query.entrySet().stream()
            .filter(given -> !known.contains(given.getKey()))
            .map(given -> unknown(given.getKey(), given.getValue(), known))
            .toList();
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  private static Problem unknown(String name, List<String> values, List<String> known) {
    String otherwise =
        known.isEmpty()
            ? "Remove it. This route takes none."
            : "Remove it, or use one of: " + String.join(", ", known) + ".";
    return new Problem(
        Problem.shortened(name),
        String.join(", ", values),
        "is not a known query parameter",
        Spelling.nearest(name, known)
            .map(meant -> "Did you mean \"" + meant + "\"?")
            .orElse(otherwise));
  }

  private static List<String> namesOf(Method route) {
    return Stream.of(route.getParameters())
        .flatMap(parameter -> namesOf(parameter, parameter.getName(), parameter.getType()))
        .toList();
  }

  private static Stream<String> namesOf(AnnotatedElement element, String name, Class<?> type) {
    if (element.isAnnotationPresent(BeanParam.class)) {
      return Stream.of(type.getDeclaredFields())
          .flatMap(field -> namesOf(field, field.getName(), field.getType()));
    }
    return Stream.concat(
        Stream.ofNullable(element.getAnnotation(RestQuery.class))
            .map(query -> query.value().isEmpty() ? name : query.value()),
        Stream.ofNullable(element.getAnnotation(QueryParam.class)).map(QueryParam::value));
  }
}
