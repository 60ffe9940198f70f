package org.fairshare.cli.up;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A step of the start that runs on a thread of its own. */
record Meanwhile<T>(String aim, FutureTask<T> task) {
  /** The aim completes the words "Could not". */
  static <T> Meanwhile<T> start(String aim, Callable<T> step) {
    FutureTask<T> task = new FutureTask<>(step);
    Thread thread = new Thread(task, aim);
    thread.setDaemon(true);
    thread.start();
    return new Meanwhile<>(aim, task);
  }

  T result() throws InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new StackException("Could not " + aim + ": " + e.getCause(), e);
    }
  }
}
