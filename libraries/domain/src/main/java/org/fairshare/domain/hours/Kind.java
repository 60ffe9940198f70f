package org.fairshare.domain.hours;

/** What a word does in a text of hours. Patterns of words are written in these symbols. */
enum Kind {
  DAYS('D'),
  /** Which of a month's weeks, such as "2nd". */
  ORDINAL('O'),
  /** Digits alone, which may be an hour or a week. */
  NUMBER('N'),
  TIME('T'),
  /** A span of time. If it is unclear, it means any time. */
  SPAN('S'),
  /** Such as "morning". */
  PART_OF_DAY('B'),
  SEASON('Y'),
  /** The dates that no other season has. */
  REST_OF_YEAR('R'),
  /** Such as "the 15th" or "the second to last", which no opening can hold. */
  DAY_OF_MONTH('#'),
  HOLIDAY('F'),
  EVERY('E'),
  WEEK('W'),
  /** Such as "monthly", which leaves the week open unless an ordinal names it. */
  MONTHLY('M'),
  /** Such as "every other": only some of the days are meant. */
  HEDGE('H'),
  /** Such as "if": a closure that no calendar can foresee. */
  CONDITION('I'),
  OPEN('o'),
  CLOSED('C'),
  /** Such as "closed for now", which the days that follow it do not limit. */
  SUSPENDED('!'),
  EXCEPT('X'),
  FROM('A'),
  UNTIL('U'),
  BETWEEN('b'),
  DASH('-'),
  AND('&'),
  COMMA(','),
  /** A slash between spaces, which parts more than a comma does. */
  SLASH('/'),
  COLON(':'),
  STOP(';'),
  LEFT('('),
  RIGHT(')'),
  // What the hours are for, from the most useful to a truck to the least.
  RECEIVING('V'),
  PANTRY('P'),
  MEAL('K'),
  OTHER_SERVICE('G'),
  APPOINTMENT('Q'),
  /** A word that is known to change no day and no time. */
  REMARK('w'),
  UNKNOWN('?'),
  /** It means nothing, and is dropped at once. */
  FILLER(' ');

  final char symbol;

  Kind(char symbol) {
    this.symbol = symbol;
  }

  boolean isIn(String symbols) {
    return symbols.indexOf(symbol) >= 0;
  }
}
