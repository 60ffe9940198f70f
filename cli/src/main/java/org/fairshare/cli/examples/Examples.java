package org.fairshare.cli.examples;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairshare.cli.stack.BackgroundStep;
import org.fairshare.cli.stack.DataFolder;
import org.fairshare.cli.stack.LocalHttp;
import org.fairshare.cli.stack.Postgres;
import org.fairshare.cli.stack.StackException;
import org.fairshare.cli.stack.Supervisor;

/** Loads the example food banks into a new data folder. A start that was cut short is resumed. */
public final class Examples {
  private final DataFolder folder;
  private final Supervisor supervisor;
  private final PrintWriter out;
  private final Path pending;

  public Examples(DataFolder folder, Supervisor supervisor, PrintWriter out) {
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
    LocalHttp http = new LocalHttp();
    out.println("Loading and planning two food banks: the paper's fbcenc, and a made-up example");
    ExampleClient paper = new ExampleClient(http, gateway, token, ExampleFoodBank.RESOURCE);
    ExampleClient living = new ExampleClient(http, gateway, token, LivingExample.RESOURCE);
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
    Files.delete(pending);
  }

  private void awaitExample(Supervisor.Condition isDone) throws IOException, InterruptedException {
    if (!supervisor.await(isDone)) {
      throw new StackException(
          "The examples were not planned in time. See the logs in " + folder.folder("logs"));
    }
  }
}
