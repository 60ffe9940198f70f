package org.fairshare.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * The broker and the report database of a stack that the tests started, as its operator has them.
 */
public record Backstage(RunningStack stack) {
  public static final String FACTS = "fairshare.facts";
  private static final TopicPartition ALL_FACTS = new TopicPartition(FACTS, 0);

  public List<String> factsOf(Bank bank) throws IOException {
    try (var consumer =
        new KafkaConsumer<>(kafka(), new StringDeserializer(), new StringDeserializer())) {
      consumer.assign(List.of(ALL_FACTS));
      consumer.seekToBeginning(List.of(ALL_FACTS));
      long end = consumer.endOffsets(List.of(ALL_FACTS)).get(ALL_FACTS);
      List<String> facts = new ArrayList<>();
      while (consumer.position(ALL_FACTS) < end) {
        for (var fact : consumer.poll(Duration.ofSeconds(1))) {
          if (fact.key().equals(bank.id())) {
            facts.add(fact.value());
          }
        }
      }
      return facts;
    }
  }

  public void publish(String topic, String key, List<String> events) throws Exception {
    try (var producer =
        new KafkaProducer<>(kafka(), new StringSerializer(), new StringSerializer())) {
      for (String event : events) {
        producer.send(new ProducerRecord<>(topic, key, event)).get();
      }
    }
  }

  /** As retention would, in time. */
  public void dropAllFactsFromKafka() throws Exception {
    try (Admin admin = Admin.create(kafka())) {
      admin.deleteRecords(Map.of(ALL_FACTS, RecordsToDelete.beforeOffset(-1))).all().get();
    }
  }

  public void inReportDatabase(String sql, String... values) throws IOException, SQLException {
    String url = "jdbc:postgresql://127.0.0.1:" + stack.portOf("postgres") + "/report_service";
    try (Connection connection =
            DriverManager.getConnection(url, "report_service", secret("report-service-password"));
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      statement.execute();
    }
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
