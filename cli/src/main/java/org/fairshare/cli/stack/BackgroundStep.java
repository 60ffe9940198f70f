package org.fairshare.cli.stack;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A step of the start that runs on a thread of its own. */
public record BackgroundStep<T>(String aim, FutureTask<T> task) {
  /** The aim completes the words "Could not". */
  public static <T> BackgroundStep<T> start(String aim, Callable<T> step) {
    FutureTask<T> task = new FutureTask<>(step);
    Thread thread = new Thread(task, aim);
    thread.setDaemon(true);
    thread.start();
    return new BackgroundStep<>(aim, task);
  }

  public T result() throws InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new StackException("Could not " + aim + ": " + e.getCause(), e);
    }
  }
}
