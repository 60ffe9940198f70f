package org.fairshare.report.agencies;

import static java.util.Objects.requireNonNullElse;

import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Band;

/** Tells an agency in one sentence why its pounds of a food type are what they are. */
final class StatementReasons {
  private StatementReasons() {}

  static String of(Statement.Line line) {
    AgencyShare share = line.share();
    return withoutTheReason(line)
        + (share.reason() == null ? "" : " The food bank's reason: " + share.reason());
  }

  private static String withoutTheReason(Statement.Line line) {
    AgencyShare share = line.share();
    Band.Ceiling ceiling = requireNonNullElse(share.ceiling(), Band.Ceiling.CAPACITY);
    Double capacity = share.capacity();
    if (share.sharedPounds() + 1 <= share.floor()) {
      return "there is too little food left to reach your floor of "
          + Figures.wholePounds(share.floor())
          + ".";
    }
    if (ceiling == Band.Ceiling.FIXED) {
      return "the food bank has fixed your pounds for this month.";
    }
    if (capacity != null && capacity == 0) {
      if (ceiling == Band.Ceiling.CAPACITY && !share.byProgram().isEmpty()) {
        return "your programs take up all of your capacity.";
      }
      return ceiling == Band.Ceiling.CAPACITY
          ? "the food bank's records say that you cannot take this kind of food."
          : whyNone(share);
    }
    String fill = Figures.percent(requireNonNullElse(share.fill(), 0.0));
    if (share.fromPrograms() > 0
        && (line.part().atFloor() || share.ahead())
        && ceiling != Band.Ceiling.FLOOR) {
      return "with your programs, "
          + fill
          + " of your need is met. So you get "
          + (share.floor() > 0 ? "your floor" : "no more")
          + " of shared food, and the rest goes first to those that the programs miss.";
    }
    if (line.part().atFloor() || ceiling == Band.Ceiling.FLOOR) {
      return "you get your floor, which meets "
          + fill
          + " of your need. Agencies with a smaller part of their need met get what is above the"
          + " floors.";
    }
    if (share.need() == 0) {
      return "the food bank's records show no need for it here.";
    }
    if (share.full()) {
      return atTheCeiling(ceiling, fill);
    }
    if (line.county().pounds() == 0) {
      return "the plan sends no "
          + (line.plan().allocation().isMidMonth() ? "more" : "such food")
          + " to your county.";
    }
    if (share.sharedPounds() == 0 && share.standing() != null) {
      return "all of your county's food goes to the floors of other agencies. Ask the food bank for"
          + " a floor to start with.";
    }
    return share.ahead()
        ? "you have had "
            + fill
            + " of your need already, so what is left goes to agencies that have had less."
        : "you get "
            + fill
            + " of your need, like every agency in your county that "
            + (share.standing() == null ? "has room." : "is inside its band.");
  }

  private static String whyNone(AgencyShare share) {
    if (share.standing() == Band.AgencyStanding.DORMANT) {
      return "you have had no food for six months. Ask the food bank to start you again.";
    }
    return "you have had "
        + (share.byProgram().isEmpty() ? "none" : "no shared food")
        + " of this kind lately. If you can keep it, tell the food bank how much you can take.";
  }

  private static String atTheCeiling(Band.Ceiling ceiling, String fill) {
    return switch (ceiling) {
      case STEP, LARGEST_MONTH ->
          "you reach your ceiling, which meets "
              + fill
              + " of your need. It rises as you take more.";
      case MEDIAN ->
          "you are new to this food, so you start with what a middling agency in your county gets.";
      case STANDING, CAPACITY, FLOOR, FIXED ->
          "you reach your capacity, which meets "
              + fill
              + " of your need. What you cannot take goes to other agencies.";
    };
  }
}
