package org.fairshare.data.core.support;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.ws.rs.DefaultValue;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.RestQuery;

/** The {@code page} and {@code size} of a list request. */
public record Paging(
    @RestQuery
        @DefaultValue("1")
        @Schema(type = SchemaType.INTEGER, minimum = "1", maximum = "999999")
        String page,
    @RestQuery
        @DefaultValue("100")
        @Schema(type = SchemaType.INTEGER, minimum = "1", maximum = "1000")
        String size) {
  private static final Format<String> PAGE =
      Format.matching("[1-9]\\d{0,5}", "Give a whole number from 1 to 999999.");
  private static final Format<String> SIZE =
      Format.matching("[1-9]\\d{0,2}|1000", "Give a whole number from 1 to 1000.");

  public <E, T> Page<T> of(PanacheQuery<E> query, Function<E, T> view) {
    int number = Integer.parseInt(PAGE.read("page", page));
    int length = Integer.parseInt(SIZE.read("size", size));
    return new Page<>(
        query.page(number - 1, length).list().stream().map(view).toList(),
        number,
        length,
        query.count());
  }
}
