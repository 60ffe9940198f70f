package org.fairshare.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tells a frozen service from a slow request. No time limit could: an import may rightly take many
 * minutes. So while a request waits, the service is asked whether it lives, and the request is
 * given up only once it has long answered no such question.
 */
final class ServiceWatch {
  /**
   * They are counted and not timed, so that a pause of the gateway itself is held against nobody.
   */
  private static final int MOST_SILENT_BEATS = 10;

  private final Vertx vertx;
  private final HttpClient client;
  private final RequestOptions question;
  private final long beatMillis;
  private final AtomicLong answers = new AtomicLong();
  private final AtomicBoolean askedLately = new AtomicBoolean();

  ServiceWatch(Vertx vertx, URI service, Duration beat) {
    this.vertx = vertx;
    beatMillis = beat.toMillis();
    // A new connection for each question, since one frozen copy must not speak for the others.
    client =
        vertx.createHttpClient(
            new HttpClientOptions().setKeepAlive(false),
            new PoolOptions().setHttp1MaxSize(2 * MOST_SILENT_BEATS));
    question =
        new RequestOptions()
            .setAbsoluteURI(service.resolve("/q/health/live").toString())
            .setTimeout(MOST_SILENT_BEATS * beatMillis);
  }

  /** Ends as the work does, or fails if the service freezes first. */
  <T> Future<T> unlessFrozen(Future<T> work) {
    Promise<T> outcome = Promise.promise();
    work.onSuccess(outcome::tryComplete).onFailure(outcome::tryFail);
    watch(outcome, answers.get(), 0);
    return outcome.future();
  }

  private void watch(Promise<?> outcome, long answersBefore, int silentBeats) {
    vertx.setTimer(
        beatMillis,
        beat -> {
          if (outcome.future().isComplete()) {
            return;
          }
          long answersNow = answers.get();
          int silent = answersNow == answersBefore ? silentBeats + 1 : 0;
          if (silent >= MOST_SILENT_BEATS) {
            outcome.tryFail(
                new TimeoutException(
                    question.getHost() + ":" + question.getPort() + " gives no sign of life"));
          } else {
            ask();
            watch(outcome, answersNow, silent);
          }
        });
  }

  /** One question a beat serves all who wait. */
  private void ask() {
    if (askedLately.compareAndSet(false, true)) {
      vertx.setTimer(beatMillis, beat -> askedLately.set(false));
      client
          .request(question)
          .compose(HttpClientRequest::send)
          .onSuccess(answer -> answers.incrementAndGet());
    }
  }
}
