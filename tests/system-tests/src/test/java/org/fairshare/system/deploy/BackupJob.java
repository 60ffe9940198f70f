package org.fairshare.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;
import org.fairshare.system.harness.RunningStack;

/** The script and the settings of the overlay's backup job, run here on a stack's PostgreSQL. */
public final class BackupJob {
  private final RunningStack stack;
  private final String script;
  private final JsonNode pod;

  public BackupJob(RunningStack stack) throws IOException, InterruptedException {
    this.stack = stack;
    Manifests manifests = Manifests.of("self-contained");
    pod = manifests.named("CronJob", "backup").at("/spec/jobTemplate/spec/template/spec");
    script =
        manifests
            .named("ConfigMap", pod.findValue("configMap").get("name").asText())
            .at("/data/backups")
            .asText();
  }

  public Product.Exit run(String database, String action, Path path)
      throws IOException, InterruptedException {
    ProcessBuilder bash = Programs.command("bash", "-c", script, "backups", action, path);
    Map<String, String> settings = bash.environment();
    pod.at("/containers/0/env")
        .forEach(each -> settings.put(each.get("name").asText(), each.path("value").asText()));
    settings.putAll(
        Map.of(
            "PGHOST",
            "127.0.0.1",
            "PGPORT",
            Integer.toString(stack.portOf("postgres")),
            "PGSSLMODE",
            "disable",
            "PGDATABASE",
            database,
            "PGUSER",
            "data_service",
            "PGPASSWORD",
            new Backstage(stack).passwordOf("data_service")));
    // The pg_dump beside the server is of its version.
    settings.put(
        "PATH",
        Product.program("initdb").toRealPath().getParent()
            + File.pathSeparator
            + settings.get("PATH"));
    return Product.run(bash);
  }
}
