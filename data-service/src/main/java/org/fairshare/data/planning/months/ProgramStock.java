package org.fairshare.data.planning.months;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.Agreements;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.programs.ProgramBooks;
import org.fairshare.domain.scenario.FoodType;

/** Follows one program's stock through the ledger. The caller holds a snapshot. */
@Singleton
public class ProgramStock {
  /** A stock report goes by the entries alone, and takes nothing to have spoiled unrecorded. */
  private static final FoodStore BY_THE_BOOKS = new FoodStore(1, Double.POSITIVE_INFINITY, 0);

  private final LedgerTotals ledger;
  private final Agencies agencies;

  ProgramStock(LedgerTotals ledger, Agencies agencies) {
    this.ledger = ledger;
    this.agencies = agencies;
  }

  public ProgramBooks between(String bank, String program, YearMonth first, YearMonth last) {
    List<List<BranchMovement>> byType =
        Stream.of(FoodType.values())
            .map(type -> ledger.movementsOf(bank, program, type, last))
            .toList();
    return new ProgramBooks(
        Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
            .map(month -> monthOf(month, byType))
            .toList(),
        Agreements.membersOf(program, agencies.all(bank)));
  }

  private static ProgramBooks.Month monthOf(YearMonth month, List<List<BranchMovement>> byType) {
    List<BranchInventory> stocks =
        byType.stream()
            .map(
                all ->
                    all.stream()
                        .filter(movement -> !movement.date().isAfter(month.atEndOfMonth()))
                        .toList())
            .map(soFar -> BranchInventory.in(month, soFar, evenlyAmong(soFar), BY_THE_BOOKS))
            .toList();
    ToDoubleFunction<BranchMovement.Kind> sum =
        kind ->
            Figures.round(
                byType.stream()
                    .flatMap(List::stream)
                    .filter(
                        movement ->
                            movement.kind() == kind
                                && YearMonth.from(movement.date()).equals(month))
                    .mapToDouble(BranchMovement::pounds)
                    .sum(),
                2);
    return new ProgramBooks.Month(
        month,
        sum.applyAsDouble(BranchMovement.Kind.RECEIPT),
        sum.applyAsDouble(BranchMovement.Kind.STOCK_CHANGE),
        Figures.round(
            stocks.stream().mapToDouble(stock -> Figures.sum(stock.stock().values())).sum(), 2),
        Figures.round(stocks.stream().mapToDouble(BranchInventory::unexplained).sum(), 2));
  }

  /** An entry that names no branch is spread over those that the others name. */
  private static Map<String, Double> evenlyAmong(List<BranchMovement> movements) {
    Set<String> named =
        movements.stream()
            .flatMap(movement -> Stream.ofNullable(movement.branch()))
            .collect(Collectors.toSet());
    return named.isEmpty()
        ? Map.of("", 1.0)
        : named.stream().collect(Collectors.toMap(branch -> branch, branch -> 1.0 / named.size()));
  }
}
