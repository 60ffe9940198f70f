package org.fairshare.outlook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairshare.domain.Json;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookReader;
import org.fairshare.testing.SharedFiles;

/**
 * A problem from the reference files beside the checkout, with the scores that are known for it.
 */
record Reference(Path file, double best, double monthByMonth) {
  static List<Reference> all() throws IOException {
    return Files.readAllLines(SharedFiles.named("outlooks/best-known.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                new Reference(
                    SharedFiles.named("outlooks/" + cells[0]),
                    Double.parseDouble(cells[1]),
                    Double.parseDouble(cells[2])))
        .toList();
  }

  OutlookProblem problem() throws IOException {
    return OutlookReader.read(Files.readAllBytes(file));
  }

  /** Fails unless the outlook passes the reference checker. */
  Outlook checked(Outlook outlook) throws IOException, InterruptedException {
    Path answer = Files.writeString(Path.of("target/outlook.json"), Json.write(outlook));
    SharedFiles.runTool("check_outlook.py", Path.of("target/check.txt"), file, answer);
    return outlook;
  }

  /** The fraction of the distance from month-by-month plans to the best that it closes. */
  double closedBy(Outlook outlook) {
    return (monthByMonth - outlook.score()) / (monthByMonth - best);
  }
}
