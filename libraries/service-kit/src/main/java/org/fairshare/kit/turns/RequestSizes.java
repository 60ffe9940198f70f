package org.fairshare.kit.turns;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.input.Fields;

/** Estimates the memory that a request will take, before any of its body is read. */
final class RequestSizes {
  /** A tree of JSON takes several times the bytes of its text. */
  private static final int MEMORY_FOR_EACH_BYTE = 8;

  private RequestSizes() {}

  static long bytesFor(ResourceInfo route, MultiMap headers, int usualMebibytes) {
    long mebibytes =
        Stream.of(route.getResourceMethod(), route.getResourceClass())
            .flatMap(element -> Stream.ofNullable(element.getAnnotation(TakesMemory.class)))
            .findFirst()
            .map(TakesMemory::mebibytes)
            .orElse(usualMebibytes);
    boolean readsBody =
        Stream.of(route.getResourceMethod().getParameterTypes())
            .anyMatch(type -> type == Fields.class || type == InputStream.class);
    return (mebibytes << 20) + (readsBody ? MEMORY_FOR_EACH_BYTE * lengthOf(headers) : 0);
  }

  /** A file of any type goes to disk, and waits for a turn among the imports. */
  static boolean takesAFile(Method route) {
    return List.of(route.getParameterTypes()).contains(InputStream.class)
        && Stream.ofNullable(route.getAnnotation(Consumes.class))
            .anyMatch(types -> List.of(types.value()).contains(MediaType.WILDCARD));
  }

  private static long lengthOf(MultiMap headers) {
    String length = headers.get(HttpHeaders.CONTENT_LENGTH);
    if (length != null) {
      return Math.min(Long.parseLong(length), Fields.MOST_BYTES);
    }
    return headers.contains(HttpHeaders.TRANSFER_ENCODING) ? Fields.MOST_BYTES : 0;
  }
}
