package org.fairshare.cli.examples;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.fairshare.cli.stack.BackgroundStep;
import org.fairshare.cli.stack.DataFolder;
import org.fairshare.cli.stack.LocalHttp;
import org.fairshare.cli.stack.Postgres;
import org.fairshare.cli.stack.StackException;
import org.fairshare.cli.stack.Supervisor;

/**
 * Loads the example food banks into a new data folder. If that is cut short, the product runs all
 * the same, and the next start goes on with it.
 */
public final class Examples {
  /** As {@link Supervisor#await}. */
  interface Waiting {
    boolean await(Supervisor.Condition condition) throws IOException, InterruptedException;
  }

  private final DataFolder folder;
  private final Waiting supervisor;
  private final Duration pause;
  private final PrintWriter out;
  private final Path pending;

  public Examples(DataFolder folder, Supervisor supervisor, PrintWriter out) {
    this(folder, supervisor::await, Duration.ofSeconds(1), out);
  }

  Examples(DataFolder folder, Waiting supervisor, Duration pause, PrintWriter out) {
    this.pause = pause;
    this.folder = folder;
    this.supervisor = supervisor;
    this.out = out;
    pending = folder.root().resolve("example-pending");
  }

  /** Call it before the stack starts, while a new folder can be told from an old one. */
  public void wantIfFolderIsNew() throws IOException {
    if (!Postgres.existsIn(folder)) {
      Files.writeString(pending, "");
    }
  }

  public void loadIfPending(URI gateway, String token) throws IOException, InterruptedException {
    if (!Files.exists(pending)) {
      return;
    }
    out.println("Loading and planning two food banks: the paper's fbcenc, and a made-up example");
    try {
      load(gateway, token);
    } catch (Supervisor.Stopping askedToStop) {
      throw askedToStop;
    } catch (ExampleClient.Rejected e) {
      out.println("The examples are incomplete. Fairshare runs without them. " + e.getMessage());
    } catch (IOException | RuntimeException e) {
      out.println(
          "The examples are incomplete. Fairshare runs, and goes on with them at its next start. "
              + requireNonNullElse(e.getMessage(), "The gateway did not answer."));
      return;
    }
    Files.delete(pending);
  }

  private void load(URI gateway, String token) throws IOException, InterruptedException {
    LocalHttp http = new LocalHttp();
    ExampleClient paper = new ExampleClient(http, gateway, token, pause, ExampleFoodBank.RESOURCE);
    ExampleClient living = new ExampleClient(http, gateway, token, pause, LivingExample.RESOURCE);
    BackgroundStep<Boolean> paperIsLoaded =
        BackgroundStep.start(
            "load the paper's example",
            () -> {
              ExampleFoodBank.load(paper);
              return true;
            });
    LivingExample.load(living);
    awaitExample(living::isPlanned);
    LivingExample.schedule(living);
    paperIsLoaded.result();
    awaitExample(paper::isPlanned);
    awaitExample(living::isScheduled);
  }

  private void awaitExample(Supervisor.Condition isDone) throws IOException, InterruptedException {
    if (!supervisor.await(isDone)) {
      throw new StackException(
          "They were not planned in time. See the logs in " + folder.folder("logs"));
    }
  }
}
