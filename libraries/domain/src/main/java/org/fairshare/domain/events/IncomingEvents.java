package org.fairshare.domain.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairshare.domain.Json;
import org.jspecify.annotations.Nullable;

/**
 * Reads an event as it comes off a topic, where anyone may have put it. Consumers wait out every
 * failure but a {@link BadEventException}, so whatever is wrong with an event must be found here.
 */
public final class IncomingEvents {
  private record Header(@Nullable String type) {}

  private IncomingEvents() {}

  public static boolean isJournalEntry(String json) {
    return orBad(() -> "JournalEntry".equals(Json.read(json, Header.class).type()));
  }

  public static <E extends Event> E read(String json, Class<E> kind) {
    return orBad(() -> whole(EventCodec.decode(json, kind)));
  }

  /**
   * Reads a fact with the documents that it names. A failure to fetch one is passed on as it is.
   */
  public static Fact readFact(String json, Function<DocumentRef, String> fetch) {
    ObjectNode event = orBad(() -> Json.read(json, ObjectNode.class));
    Map<String, DocumentRef> named = orBad(() -> ClaimCheck.namedIn(event));
    named.forEach(
        (field, document) ->
            event.putRawValue(field, new RawValue(fetch.apply(orBad(() -> whole(document))))));
    return read(named.isEmpty() ? json : Json.write(event), Fact.class);
  }

  private static <T> T orBad(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException unreadable) {
      throw new BadEventException(unreadable);
    }
  }

  /** Jackson leaves a missing field null, whether or not its record allows that. */
  private static <T> T whole(T record) {
    for (RecordComponent field : record.getClass().getRecordComponents()) {
      Object value = valueOf(field, record);
      if (value instanceof Record) {
        whole(value);
      } else if (value == null && !field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        throw new IllegalArgumentException("it lacks the field " + field.getName());
      }
    }
    return record;
  }

  private static @Nullable Object valueOf(RecordComponent field, Object record) {
    try {
      return field.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Every record of an event is public", e);
    }
  }
}
