package org.fairshare.cli.stack;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.fairshare.cli.installation.Cache;

/**
 * The embedded PostgreSQL: durable, on loopback, with a password and a database for each service.
 */
public final class Postgres {
  static final String DATA_DATABASE = "data_service";
  static final String REPORT_DATABASE = "report_service";
  private static final String CLUSTER = "postgres";
  private static final String SUPERUSER = "postgres";

  private static final String PID_FILE = "postmaster.pid";

  // The lines of that file, from 0, on which the server gives its port and its state.
  private static final int PORT_LINE = 3;
  private static final int STATE_LINE = 7;

  private final DataFolder folder;
  private final Cache cache;
  private final Supervisor supervisor;
  private final int port;

  Postgres(DataFolder folder, Cache cache, Supervisor supervisor, int port) {
    this.folder = folder;
    this.supervisor = supervisor;
    this.port = port;
    this.cache = cache;
  }

  public static boolean existsIn(DataFolder folder) {
    return Files.exists(folder.root().resolve(CLUSTER));
  }

  /** To the server that is running on this data folder. */
  public static Connection connectAsSuperuser(Path data) throws IOException, SQLException {
    List<String> lines =
        Files.readAllLines(data.resolve(CLUSTER).resolve(PID_FILE), StandardCharsets.ISO_8859_1);
    if (lines.size() <= PORT_LINE) {
      throw new SQLException("PostgreSQL is still starting");
    }
    return DriverManager.getConnection(
        "jdbc:postgresql://" + Ports.HOST + ":" + lines.get(PORT_LINE) + "/postgres",
        SUPERUSER,
        Files.readString(data.resolve(passwordFile(SUPERUSER))).strip());
  }

  void startAndAwait() throws IOException, InterruptedException {
    PostgresBinaries binaries = PostgresBinaries.unpackInto(cache);
    Path cluster = folder.folderOnce(CLUSTER, into -> create(binaries, into));
    List<String> command =
        binaries.command(
            "postgres",
            "-D",
            cluster.toString(),
            "-p",
            Integer.toString(port),
            "--listen_addresses=" + Ports.HOST,
            "--unix_socket_directories=",
            "--fsync=on",
            "--synchronous_commit=on");
    Child server = supervisor.start(part(command));
    supervisor.awaitReady(server, port, () -> isReady(cluster, server));
  }

  /** How the service that owns this database reaches it. */
  Map<String, String> environmentFor(String database) throws IOException {
    return Map.of(
        "FAIRSHARE_DATABASE_URL",
        "jdbc:postgresql://" + Ports.HOST + ":" + port + "/" + database,
        "FAIRSHARE_DATABASE_USER",
        database,
        "FAIRSHARE_DATABASE_PASSWORD",
        password(database));
  }

  private void create(PostgresBinaries binaries, Path cluster)
      throws IOException, InterruptedException {
    password(SUPERUSER);
    Path passwordFile = folder.root().resolve(passwordFile(SUPERUSER));
    supervisor.run(
        part(
            binaries.command(
                "initdb",
                "--pgdata=" + cluster,
                "--username=" + SUPERUSER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--no-instructions")),
        "");
    StringBuilder sql = new StringBuilder();
    for (String name : List.of(DATA_DATABASE, REPORT_DATABASE)) {
      sql.append(
          """
          create role %1$s login password '%2$s'
          create database %1$s owner %1$s
          revoke all on database %1$s from public
          """
              .formatted(name, password(name)));
    }
    supervisor.run(
        part(
            binaries.command(
                "postgres",
                "--single",
                "-D",
                cluster.toString(),
                "--exit_on_error=on",
                "postgres")),
        sql.toString());
  }

  private String password(String role) throws IOException {
    return folder.secret(passwordFile(role));
  }

  private static String passwordFile(String role) {
    return role.replace('_', '-') + "-password";
  }

  private static Part part(List<String> command) {
    return new Part("postgres", true, command, Map.of());
  }

  private static boolean isReady(Path cluster, Child server) throws IOException {
    try {
      List<String> lines =
          Files.readAllLines(cluster.resolve(PID_FILE), StandardCharsets.ISO_8859_1);
      // After a crash, the file is at first that of the earlier server.
      return lines.size() > STATE_LINE
          && lines.get(0).equals(Long.toString(server.process().pid()))
          && lines.get(STATE_LINE).startsWith("ready");
    } catch (NoSuchFileException notYet) {
      return false;
    }
  }
}
