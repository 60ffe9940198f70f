package org.fairshare.kit.http;

import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Map;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;

/** Lets a route take its JSON body as {@link Fields}, whatever content type the caller named. */
@Provider
@Priority(1)
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class FieldsBodyReader implements MessageBodyReader<Fields> {
  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
    return type == Fields.class;
  }

  @Override
  public Fields readFrom(
      Class<Fields> type,
      Type generic,
      Annotation[] annotations,
      MediaType mediaType,
      MultivaluedMap<String, String> headers,
      InputStream body)
      throws IOException {
    return Fields.parse(bytesOf(body));
  }

  /** For a route whose body may be left out. */
  public static Fields optional(InputStream body) throws IOException {
    byte[] json = bytesOf(body);
    return json.length == 0 ? Fields.of(Json.tree(Map.of())) : Fields.parse(json);
  }

  private static byte[] bytesOf(InputStream body) throws IOException {
    byte[] json = body.readNBytes(Fields.MOST_BYTES + 1);
    if (json.length > Fields.MOST_BYTES) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "A JSON body may hold "
              + (Fields.MOST_BYTES >> 20)
              + " MiB at most. Send less at a time.");
    }
    return json;
  }
}
