package org.fairshare.data.core.queue;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.data.DataServiceTest;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueueLimitsApiTest extends DataServiceTest {
  private Bank bank;

  @BeforeEach
  void makeAFoodBank() {
    bank = api().newBank();
  }

  @Test
  void aFoodBankMayQueueAHundredRunsAndAThousandPoints() {
    List<String> runs =
        new ArrayList<>(
            Stream.generate(() -> bank.startRun(MadeUp.endlessRun(600))).limit(100).toList());
    List<String> studies =
        Stream.generate(
                () -> bank.post(202, "/studies", MadeUp.endlessStudy(500, 600)).get("id").asText())
            .limit(2)
            .toList();

    JsonNode refusal = bank.post(429, "/runs", MadeUp.endlessRun(1));
    assertThat(Bank.codeOf(refusal)).isEqualTo("QUEUE_FULL");
    assertThat(refusal.get("detail").asText()).contains("100 unfinished runs");
    assertThat(bank.post(429, "/studies", MadeUp.endlessStudy(1, 1)).get("detail").asText())
        .contains("limit of 1,000");

    cancel("/studies/", studies);
    Collections.reverse(runs);
    cancel("/runs/", runs);
  }

  private void cancel(String path, List<String> ids) {
    ids.forEach(id -> bank.post(202, path + id + "/cancel", ""));
    ids.forEach(
        id -> bank.awaitAt(path + id, work -> work.get("state").asText().equals("CANCELLED")));
  }
}
