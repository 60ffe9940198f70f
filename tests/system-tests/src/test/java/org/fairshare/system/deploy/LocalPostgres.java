package org.fairshare.system.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;

/** The PostgreSQL on the PATH, on loopback, set up by Compose's own script and passwords. */
public final class LocalPostgres {
  private LocalPostgres() {}

  public static void start(Servers servers, int port, ComposeFile compose)
      throws IOException, InterruptedException {
    Map<String, String> settings = compose.settingsOf("postgres");
    Path data = servers.folder().resolve("postgres");
    Path password =
        Files.writeString(
            servers.folder().resolve("postgres-password"), settings.get("POSTGRES_PASSWORD"));
    Programs.output(
        notAsRoot(
            Programs.command(
                "initdb",
                "--pgdata",
                data,
                "--username=postgres",
                "--pwfile",
                password,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--no-sync")));
    servers.start(
        "postgres",
        notAsRoot(
            Programs.command(
                "postgres",
                "-D",
                data,
                "-p",
                port,
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=")));
    servers.awaitReady(
        "postgres", () -> servers.logOf("postgres").contains("ready to accept connections"));
    ProcessBuilder psql =
        Programs.command(
            "psql",
            "--no-psqlrc",
            "--host=127.0.0.1",
            "--port=" + port,
            "--username=postgres",
            "--set=ON_ERROR_STOP=1",
            "--file",
            Product.ROOT.resolve("deploy/compose/databases.sql"));
    psql.environment().putAll(settings);
    psql.environment().put("PGPASSWORD", settings.get("POSTGRES_PASSWORD"));
    Programs.output(psql);
  }

  /** PostgreSQL refuses root. In a user namespace of its own, it sees another user. */
  private static ProcessBuilder notAsRoot(ProcessBuilder command) {
    if (System.getProperty("user.name").equals("root")) {
      command.command().addAll(0, List.of("unshare", "--user"));
    }
    return command;
  }
}
