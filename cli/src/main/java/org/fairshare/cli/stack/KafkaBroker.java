package org.fairshare.cli.stack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.AlterConfigsOptions;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.fairshare.cli.Platform;
import org.fairshare.domain.events.Topics;

/** The embedded Kafka: one durable broker in KRaft mode, on loopback, with a password. */
public final class KafkaBroker {
  /** Each solver needs a partition of the requests. */
  public static final int MOST_SOLVERS = 16;

  /** Windows does not let Kafka rename a file that it has mapped, and the broker then stops. */
  private static final boolean CAN_DELETE = !Platform.CURRENT.isWindows();

  /** Kafka deletes only whole segments, each once its newest event has expired. */
  private static final Duration SEGMENT = Duration.ofDays(1);

  private static final int ADMIN_TIMEOUT_MILLIS = 2_000;
  private static final List<Topic> TOPICS =
      List.of(
          new Topic(Topics.SOLVE_REQUESTS, MOST_SOLVERS, Duration.ofHours(2)),
          new Topic(Topics.SOLVE_CONTROL, 1, Duration.ofHours(2)),
          new Topic(Topics.SOLVER_EVENTS, 1, Duration.ofDays(7)),
          new Topic(Topics.FACTS, 1, Duration.ofDays(1)),
          new Topic(Topics.DEAD_LETTERS, 1, Duration.ofDays(14)));

  private record Topic(String name, int partitions, Duration retention) {
    Collection<AlterConfigOp> settings() {
      return List.of(
          set("cleanup.policy", "delete"),
          set("retention.ms", CAN_DELETE ? retention.toMillis() : -1),
          set("segment.ms", SEGMENT.toMillis()));
    }

    private static AlterConfigOp set(String name, Object value) {
      return new AlterConfigOp(new ConfigEntry(name, value.toString()), AlterConfigOp.OpType.SET);
    }
  }

  private final List<String> classPath;
  private final DataFolder folder;
  private final Supervisor supervisor;
  private final int port;
  private final int controllerPort;
  private final String password;

  KafkaBroker(ClassPaths classPaths, DataFolder folder, Supervisor supervisor, Ports ports)
      throws IOException {
    classPath = classPaths.ofBroker();
    this.folder = folder;
    this.supervisor = supervisor;
    port = ports.pickFree();
    controllerPort = ports.pickFree();
    password = folder.secret("kafka-password");
  }

  Child start() throws IOException, InterruptedException {
    Path home =
        folder.folderOnce(
            "kafka",
            into ->
                supervisor.run(
                    part(
                        "kafka.tools.StorageTool",
                        "format",
                        "--cluster-id=" + Uuid.randomUuid(),
                        "--config=" + writeConfig(into)),
                    ""));
    return supervisor.start(part("kafka.Kafka", writeConfig(home).toString()));
  }

  /** The broker is ready once it has the topics. */
  void await(Child broker) throws IOException, InterruptedException {
    Admin admin = Admin.create(new HashMap<String, Object>(clientConfig()));
    try {
      supervisor.awaitReady(broker, port, () -> createTopics(admin) && configureTopics(admin));
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  /** How a service reaches the broker. */
  Map<String, String> environment() {
    return clientConfig().entrySet().stream()
        .collect(
            Collectors.toMap(
                entry -> "KAFKA_" + entry.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                Map.Entry::getValue));
  }

  private Map<String, String> clientConfig() {
    return Map.of(
        "bootstrap.servers",
        Ports.HOST + ":" + port,
        "security.protocol",
        "SASL_PLAINTEXT",
        "sasl.mechanism",
        "PLAIN",
        "sasl.jaas.config",
        login() + ";");
  }

  private String login() {
    return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"fairshare\""
        + " password=\""
        + password
        + "\"";
  }

  private Path writeConfig(Path home) throws IOException {
    Properties config = new Properties();
    try (InputStream fixed = KafkaBroker.class.getResourceAsStream("/kafka-broker.properties")) {
      config.load(fixed);
    }
    String accounts = login() + " user_fairshare=\"" + password + "\";";
    config.setProperty("log.dirs", home.resolve("log").toString());
    config.setProperty(
        "listeners",
        "BROKER://%1$s:%2$s,CONTROLLER://%1$s:%3$s".formatted(Ports.HOST, port, controllerPort));
    config.setProperty("controller.quorum.voters", "1@" + Ports.HOST + ":" + controllerPort);
    config.setProperty("listener.name.broker.plain.sasl.jaas.config", accounts);
    config.setProperty("listener.name.controller.plain.sasl.jaas.config", accounts);
    if (!CAN_DELETE) {
      config.setProperty("log.cleaner.enable", "false");
      config.setProperty("metadata.max.retention.ms", "-1");
      config.setProperty("metadata.max.retention.bytes", "-1");
    }
    Path file = home.resolve("server.properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      config.store(out, "Written anew at each start");
    }
    return file;
  }

  private Part part(String mainClass, String... arguments) {
    List<String> command = new ArrayList<>(classPath);
    command.addAll(
        List.of(
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            mainClass));
    command.addAll(List.of(arguments));
    return new Part("kafka", true, JavaProfile.BROKER.command(command), Map.of());
  }

  private static boolean createTopics(Admin admin) throws InterruptedException {
    List<NewTopic> topics =
        TOPICS.stream()
            .map(topic -> new NewTopic(topic.name, topic.partitions, (short) 1))
            .toList();
    var options = new CreateTopicsOptions().timeoutMs(ADMIN_TIMEOUT_MILLIS);
    return areDone(admin.createTopics(topics, options).values().values());
  }

  /** At each start, since an earlier release may have made the topics. */
  private static boolean configureTopics(Admin admin) throws InterruptedException {
    Map<ConfigResource, Collection<AlterConfigOp>> settings =
        TOPICS.stream()
            .collect(
                Collectors.toMap(
                    topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic.name),
                    Topic::settings));
    var options = new AlterConfigsOptions().timeoutMs(ADMIN_TIMEOUT_MILLIS);
    return areDone(admin.incrementalAlterConfigs(settings, options).values().values());
  }

  private static boolean areDone(Collection<KafkaFuture<Void>> steps) throws InterruptedException {
    for (KafkaFuture<Void> step : steps) {
      try {
        step.get();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof RetriableException) {
          return false;
        }
        if (!(e.getCause() instanceof TopicExistsException)) {
          throw new StackException("Kafka refused to set a topic up: " + e.getCause(), e);
        }
      }
    }
    return true;
  }
}
