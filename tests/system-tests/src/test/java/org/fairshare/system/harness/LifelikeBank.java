package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/**
 * The reference tool's made-up food bank of about 600 real agencies, whose ledger ends with last
 * month. It is imported as it comes, and no setting is changed.
 */
public record LifelikeBank(Bank bank, Path folder, YearMonth thisMonth) {
  public static final List<String> FOOD_TYPES = List.of("dry", "frozen", "refrigerated", "produce");

  public static LifelikeBank write(Api api, Path folder, int seed)
      throws IOException, InterruptedException {
    return write(api, folder, seed, "--plain");
  }

  /** Its ledger also has TEFAP, CSFP, backpacks, store rescue and non-food. */
  public static LifelikeBank writeWithPrograms(Api api, Path folder, int seed)
      throws IOException, InterruptedException {
    return write(api, folder, seed, new String[0]);
  }

  private static LifelikeBank write(Api api, Path folder, int seed, String... options)
      throws IOException, InterruptedException {
    YearMonth thisMonth = YearMonth.now(ZoneId.of("America/New_York"));
    Product.Exit made =
        Product.run(
            Stream.concat(
                    Stream.of(
                        Product.program("python3").toString(),
                        Product.shared("tools/made_up_food_bank.py").toString(),
                        folder.toString(),
                        thisMonth.minusMonths(1).toString(),
                        Integer.toString(seed)),
                    Stream.of(options))
                .toList());
    assertThat(made.code()).as(made.err()).isZero();
    return new LifelikeBank(api.newBank(), folder, thisMonth);
  }

  public LifelikeBank imported() throws IOException {
    for (String kind :
        List.of("counties", "need", "branches", "sources", "agencies", "trucks", "ledger")) {
      bank.upload(
          200,
          kind,
          Files.readAllBytes(
              kind.equals("need")
                  ? Product.shared("public-data/MMG2024_2019-2022.xlsx")
                  : fileOf(kind)));
    }
    return this;
  }

  public Path fileOf(String kind) {
    return folder.resolve(kind + ".csv");
  }

  /** The rows of a file, without its header. */
  public List<String[]> rowsOf(String kind) throws IOException {
    return Files.readAllLines(fileOf(kind)).stream()
        .skip(1)
        .map(line -> line.replaceAll("\"[^\"]*\"", "").split(",", -1))
        .toList();
  }

  /** Asks for a month's plan, and returns its id once it has succeeded. */
  public String plan(YearMonth month, String foodType) {
    String run = bank.startRun(Map.of("month", month.toString(), "foodType", foodType));
    bank.awaitRun(run, "SUCCEEDED");
    return run;
  }
}
