package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The broker and the databases of a stack that the tests started, as its operator has them. */
public record Backstage(RunningStack stack) {
  public static final String FACTS = "fairshare.facts";
  public static final String DEAD_LETTERS = "fairshare.dead-letters";
  private static final TopicPartition ALL_FACTS = new TopicPartition(FACTS, 0);

  /** The events with this key. */
  public List<String> read(String topic, String key) throws IOException {
    return read(topic).stream()
        .filter(event -> key.equals(event.key()))
        .map(ConsumerRecord::value)
        .toList();
  }

  public List<ConsumerRecord<String, String>> read(String topic) throws IOException {
    try (var consumer =
        new KafkaConsumer<>(kafka(), new StringDeserializer(), new StringDeserializer())) {
      List<TopicPartition> all =
          consumer.partitionsFor(topic).stream()
              .map(info -> new TopicPartition(topic, info.partition()))
              .toList();
      consumer.assign(all);
      consumer.seekToBeginning(all);
      Map<TopicPartition, Long> ends = consumer.endOffsets(all);
      List<ConsumerRecord<String, String>> events = new ArrayList<>();
      while (all.stream()
          .anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
        consumer.poll(Duration.ofSeconds(1)).forEach(events::add);
      }
      return events;
    }
  }

  /** The facts on Kafka, out of their journals' entries. A deletion has no entry. */
  public List<JsonNode> facts() throws IOException {
    List<JsonNode> facts = new ArrayList<>();
    for (ConsumerRecord<String, String> event : read(FACTS)) {
      if (event.value().startsWith("{\"type\":")) {
        JsonNode json = Product.JSON.readTree(event.value());
        (json.has("facts") ? json.get("facts") : List.of(json)).forEach(facts::add);
      }
    }
    return facts;
  }

  public List<JsonNode> facts(String bank, String type) throws IOException {
    return facts().stream()
        .filter(fact -> fact.path("bank").asText().equals(bank))
        .filter(fact -> fact.get("type").asText().equals(type))
        .toList();
  }

  /** Waits until Kafka has brought a run's facts. To read a report would fetch them. */
  public void awaitFactsOf(String run) {
    String count = "select count(*) from fact where subject = '" + run + "'";
    await().until(() -> ask("report_service", count).equals("2"));
  }

  public String settingOf(String topic, String name) throws Exception {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    try (Admin admin = Admin.create(kafka())) {
      return admin.describeConfigs(List.of(resource)).all().get().get(resource).get(name).value();
    }
  }

  /** Each topic with its number of partitions. */
  public Map<String, Integer> topics() throws Exception {
    try (Admin admin = Admin.create(kafka())) {
      return admin
          .describeTopics(admin.listTopics().names().get())
          .allTopicNames()
          .get()
          .values()
          .stream()
          .collect(Collectors.toMap(topic -> topic.name(), topic -> topic.partitions().size()));
    }
  }

  public void publish(String topic, String key, List<String> events) throws Exception {
    Map<String, Object> config = new HashMap<>(kafka());
    // As the services do, so that an event can be far larger than the broker's limit.
    config.putAll(Map.of("compression.type", "gzip", "max.request.size", 32 << 20));
    try (var producer =
        new KafkaProducer<>(config, new StringSerializer(), new StringSerializer())) {
      for (String event : events) {
        producer.send(new ProducerRecord<>(topic, key, event)).get();
      }
    }
  }

  /** The broker's own limit is a little over 1 MiB. */
  public void limitMessages(String topic, int bytes) throws Exception {
    ConfigEntry limit = new ConfigEntry("max.message.bytes", Integer.toString(bytes));
    try (Admin admin = Admin.create(kafka())) {
      admin
          .incrementalAlterConfigs(
              Map.of(
                  new ConfigResource(ConfigResource.Type.TOPIC, topic),
                  List.of(new AlterConfigOp(limit, AlterConfigOp.OpType.SET))))
          .all()
          .get();
    }
  }

  /** As retention would, in time. */
  public void dropAllFactsFromKafka() throws Exception {
    try (Admin admin = Admin.create(kafka())) {
      admin.deleteRecords(Map.of(ALL_FACTS, RecordsToDelete.beforeOffset(-1))).all().get();
    }
  }

  public void inReportDatabase(String sql, String... values) throws IOException, SQLException {
    execute("report_service", sql, values);
  }

  public void inDataDatabase(String sql, String... values) throws IOException, SQLException {
    execute("data_service", sql, values);
  }

  private void execute(String database, String sql, String... values)
      throws IOException, SQLException {
    try (Connection connection = connect(database);
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      statement.execute();
    }
  }

  /** Starts the services anew, on databases that hold only what these scripts put there. */
  public void replaceDatabases(Map<String, String> scripts) throws Exception {
    List<String> services = scripts.keySet().stream().map(name -> name.replace('_', '-')).toList();
    stack.whileNothingIsRestarted(
        () -> {
          for (String service : services) {
            stack.end(service, "KILL");
          }
          // The report service would read again what it had taken but not yet committed.
          dropAllFactsFromKafka();
          for (Map.Entry<String, String> script : scripts.entrySet()) {
            try (Connection connection = connect(script.getKey());
                Statement statement = connection.createStatement()) {
              statement.execute(
                  "drop schema public cascade; create schema public;" + script.getValue());
            }
          }
        });
    services.forEach(stack::awaitReady);
  }

  public Connection connect(String database) throws IOException, SQLException {
    return DriverManager.getConnection(
        "jdbc:postgresql://127.0.0.1:" + stack.portOf("postgres") + "/" + database,
        database,
        passwordOf(database));
  }

  public String passwordOf(String database) throws IOException {
    return secret(database.replace('_', '-') + "-password");
  }

  /** The first value that a query gives. */
  public String ask(String database, String query) throws IOException, SQLException {
    try (Connection connection = connect(database);
        PreparedStatement statement = connection.prepareStatement(query);
        ResultSet rows = statement.executeQuery()) {
      assertThat(rows.next()).isTrue();
      return rows.getString(1);
    }
  }

  public void awaitAnEmptyQueue(Duration longest) {
    await()
        .atMost(longest)
        .pollInterval(Duration.ofMillis(500))
        .until(
            () ->
                ask("data_service", "select count(*) from task where finished_at is null")
                    .equals("0"));
  }

  private Map<String, Object> kafka() throws IOException {
    return Map.of(
        "bootstrap.servers",
        "127.0.0.1:" + stack.portOf("kafka"),
        "security.protocol",
        "SASL_PLAINTEXT",
        "sasl.mechanism",
        "PLAIN",
        "sasl.jaas.config",
        "org.apache.kafka.common.security.plain.PlainLoginModule required username=fairshare password=\"%s\";"
            .formatted(secret("kafka-password")));
  }

  private String secret(String file) throws IOException {
    return Files.readString(stack.data().resolve(file)).strip();
  }
}
