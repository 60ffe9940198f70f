package org.fairshare.kit;

import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries a trace across what waits in a table, and so leaves its thread. */
public final class Traces {
  private static final String TRACEPARENT = "traceparent";

  private static final TextMapGetter<String> STORED =
      new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String traceparent) {
          return List.of(TRACEPARENT);
        }

        @Override
        public @Nullable String get(@Nullable String traceparent, String key) {
          return key.equals(TRACEPARENT) ? traceparent : null;
        }
      };

  private Traces() {}

  /** The W3C traceparent of the work in hand, or of a new trace if there is none. */
  public static String current() {
    Span span =
        Span.current().getSpanContext().isValid()
            ? Span.current()
            : started("background", Context.root());
    Map<String, String> headers = new HashMap<>();
    W3CTraceContextPropagator.getInstance()
        .inject(
            Context.root().with(span), headers, (unused, key, value) -> headers.put(key, value));
    return headers.getOrDefault(TRACEPARENT, "");
  }

  public static Context resumed(String traceparent) {
    return W3CTraceContextPropagator.getInstance().extract(Context.root(), traceparent, STORED);
  }

  /** Runs the work as a span of the parent's trace. Its log lines carry the trace's id. */
  public static void within(Context parent, String name, Runnable work) {
    Span span = started(name, parent);
    try {
      parent.with(span).wrap(work).run();
    } finally {
      span.end();
    }
  }

  private static Span started(String name, Context parent) {
    return GlobalOpenTelemetry.getTracer("fairshare")
        .spanBuilder(name)
        .setParent(parent)
        .startSpan();
  }
}
