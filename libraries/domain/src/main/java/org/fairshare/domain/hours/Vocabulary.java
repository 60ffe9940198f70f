package org.fairshare.domain.hours;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;
import static java.time.DayOfWeek.WEDNESDAY;
import static java.util.stream.Collectors.joining;
import static org.fairshare.domain.hours.Opening.ALWAYS;
import static org.fairshare.domain.hours.TimeSpan.NOON;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The English and Spanish words of hours. The first entry that fits wins, so a phrase stands before
 * its words. No entry may hold a capturing group.
 */
final class Vocabulary {
  private record Entry(String pattern, UnaryOperator<Word> reading) {}

  private static final Map<String, DayOfWeek> LETTERS =
      Map.of(
          "m", MONDAY, "t", TUESDAY, "tu", TUESDAY, "w", WEDNESDAY, "th", THURSDAY, "r", THURSDAY,
          "f", FRIDAY, "sa", SATURDAY, "su", SUNDAY);

  private static final Vocabulary WORDS = new Vocabulary();

  private final List<Entry> entries = new ArrayList<>();
  private final Pattern anyEntry;

  private Vocabulary() {
    setPhrases();
    closures();
    days();
    weeks();
    seasons();
    times();
    services();
    smallWords();
    anyEntry =
        Pattern.compile(
            entries.stream().map(Entry::pattern).collect(joining(")|(", "(?=[^ ])(?:(", "))")));
  }

  /** The words of a text, less those that mean nothing. */
  static List<Word> wordsOf(String text) {
    List<Word> words = new ArrayList<>();
    Matcher found = WORDS.anyEntry.matcher(plain(text));
    while (found.find()) {
      int entry =
          IntStream.range(0, found.groupCount())
              .filter(at -> found.start(at + 1) >= 0)
              .findFirst()
              .orElseThrow();
      Word word = new Word(Kind.UNKNOWN, found.group(), found.start(), found.end(), ALWAYS, null);
      words.add(WORDS.entries.get(entry).reading().apply(word));
    }
    words.removeIf(word -> word.kind() == Kind.FILLER);
    return words;
  }

  /** In lower case and with no accents, letter for letter, so that each word keeps its place. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars()
        .mapToObj(letter -> Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD))
        .forEach(letter -> plain.append(Character.toLowerCase(letter.charAt(0))));
    return plain
        .toString()
        .replaceAll("[\\p{Pd}−~]", "-")
        .replaceAll("[’`]", "'")
        .replaceAll("[\\t\\p{Cf}&&[\\x{0}-\\x{ffff}]]", " ");
  }

  /** These hold words that mean something else alone. */
  private void setPhrases() {
    words(
        Kind.REMARK,
        "(?:while|as long as|until|till?) (?:the |all )?(?:food|supplies|supply)(?: is| are)?"
            + " (?:lasts?|runs? out|gone)|(?:until|till?|to|-) ?(?:close|gone|finished|done)|hasta"
            + " (?:agotar(?:se)? (?:las )?existencias|que se acaben?)|(?:first|1st)[- ]come,?[-"
            + " /]*(?:first|1st)[- ]served?|rain or shine|(?:drive|walk)[-"
            + " ]?(?:thru|through|ups?|ins?)|pick[- ]?ups?|to[- ]go|grab (?:and|&|n) go|no"
            + " (?:appointments?|appts?\\.?|id|referrals?)(?: is| are)?(?: needed| necessary|"
            + " required)?|sin cita(?: previa)?|closed (?:to (?:the )?(?:general )?public|site)|not"
            + " open to (?:the )?(?:general )?public|year[- ]?round|all year|todo el"
            + " ano|(?:including|even on|open on|open) holidays|weather permitting|second"
            + " harvest|(?:1st|2nd|3rd|first|second|third) floor|w/(?= |[a-z]{4})");
    add(
        "(?:or|also|and|&|other times|otherwise)[ ,]+(?:by |call )(?:[^;|\\n"
            + ".,a-z]|for |an? |to (?:make|schedule) )*(?:appointments?|appts?)(?![a-z])\\.?(?="
            + " *(?:[;|\\n"
            + ")]|$))",
        word -> word.as(Kind.REMARK));
    add(
        "(?:1-)?(?:\\(\\d{3}\\) ?|\\d{3}[-. ])\\d{3}[-."
            + " ]\\d{4}|(?!\\d(?:00|15|30|45)-\\d\\d(?:00|15|30|45))\\d{3}-\\d{4}",
        word -> word.as(Kind.REMARK));
    words(Kind.MONTHLY, "(?<=of |of the |each |every |per )mo");
    words(
        Kind.UNKNOWN,
        "(?:updated|verified|revised|since|as of):? (?:on |in )?(?:"
            + WrittenDate.PATTERN
            + ")(?:,? \\d{4})?");
    words(Kind.REMARK, "we(?= (?:are|open|close|do|cannot|can't|don't|receive|accept))");
    add("(?:https?://|www\\.)\\S+|\\d{5,}", word -> word);
    add(
        "(?:(?:by|with|con|por) )?(?:appointments?|appts?|apt|cita(?: previa)?)(?![a-z])\\.?(?:"
            + " only| required)?|(?:please )?call (?:ahead|first)",
        word -> word.as(Kind.APPOINTMENT));
  }

  private void closures() {
    meaning(
        Kind.CLOSED,
        "(?:closed?|closes|break) (?:daily )?(?:for|during|at|over) lunch(?: ?time| break)?"
            + "|lunch (?:break|closure)|cerrado (?:por|para|durante) (?:el )?almuerzo",
        ALWAYS.at(new TimeSpan(NOON, NOON + 60)));
    words(
        Kind.SUSPENDED,
        "(?:temporarily|temp\\.?|currently|permanently|now)"
            + " (?:closed|suspended|unavailable)|(?:closed|suspended) (?:for"
            + " now|temporarily|permanently|indefinitely|until further notice)|cerrad[oa]"
            + " (?:temporal|permanente|por ahora|hasta nuevo)[a-z]*|no longer|not (?:currently|yet)"
            + " [a-z]+|(?:re-?open|resum)[a-z]*(?![a-z]| +(?:at |@"
            + " ?)?\\d+(?![\\d/]))|(?:coming|opening) soon|discontinued|inactive|out of business");
    words(
        Kind.CLOSED,
        "closed?|closes|closing|cerrad[oa]s?|cierra|cerramos|break|suspended|suspendido|paused|on"
            + " (?:hold|pause)|hiatus|cancell?ed|postponed|unavailable|off(?="
            + " *(?:[,;.)]|$))|none|n/a|not"
            + " (?:open|available|operating|serving|distributing|receiving)|no"
            + " (?:abre|abrimos)|(?:no(?: hay)?|cannot|can't|do not|don't|not)"
            + " (?:(?:accept(?:ing)?|take|food|mobile) )?"
            + "(?:deliver[a-z]*|receive|distribu[a-z]*|pantry|services?|trucks?|hours|entregas?|servicio)");
    words(
        Kind.EXCEPT,
        "except(?:ing|o)?(?: for)?|exc?l?\\.|excluding|(?:but )?not|but|avoid|never|no|other"
            + " than|menos|salvo");
    words(
        Kind.HOLIDAY,
        "(?:(?:major|federal|national|legal|public|bank) )?holidays?|ph|(?:dias"
            + " )?(?:festivos|feriados)|(?!memorial day *(?:-|to|thr))(?:"
            + Stream.of(FederalHoliday.values()).map(FederalHoliday::names).collect(joining("|"))
            + ")(?: day)?");
    words(
        Kind.CONDITION,
        "if|when(?!:)|whenever|unless|weather|inclement|snow|rain[a-z]*|may(?= close| be"
            + " closed)|si|cuando|(?:school|spring|winter|summer|fall)"
            + " (?:breaks?|closures?|closings?|vacations?)|easter|good friday|early");
  }

  private void days() {
    days(
        "(?:7|seven) days(?: a week| per week|/week)?|daily|(?:every|any)"
            + " ?day|diario|diariamente|todos los dias",
        DayOfWeek.values());
    days("week ?days?|mtwtf|entre semana", MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY);
    days("week ?ends?|fine?s? de semana", SATURDAY, SUNDAY);
    day("m|mo|mons?|mon[a-z]?d[ay]{1,3}|lun(?:es)?", MONDAY);
    day(
        "tu|tues?|tus|t[ue]{1,3}s?d?[ady]{2,3}|martes|(?<=lun.{1,3})mar|mar(?=.*\\b(?:mier?|juev?|vier?|sab)\\b)",
        TUESDAY);
    day("w|we|weds?|we[dn][a-z]{1,4}d[ay]{1,3}|wednes|mier?(?:coles)?", WEDNESDAY);
    day("th|r|thu|thr|thurs?|thrs|th[ur]{1,3}e?s?d[ay]{1,3}|juev?(?:es)?", THURSDAY);
    day("f|fr|fri|f[ri]{1,2}d[ay]{1,3}|vie(?:r|rnes)?", FRIDAY);
    day("sa|sats?|sat[a-z]{1,3}d[ay]{1,3}|sab(?:ados?)?", SATURDAY);
    day("su|sun|sund[ay]{1,3}|dom(?:ingos?)?", SUNDAY);
    day("t", TUESDAY);
    day("s", SATURDAY);
    add(
        "(?=[a-z]{2})m?(?:tu|t(?!h))?w?(?:th|r)?f?(?:sa)?(?:su)?(?![a-z])",
        word -> with(word, Kind.DAYS, Opening.on(daysSpelledBy(word.text()))));
  }

  /** As in "MWF" and "TuTh". */
  private static List<DayOfWeek> daysSpelledBy(String letters) {
    return Pattern.compile("t[uh]|s[au]|.")
        .matcher(letters)
        .results()
        .map(letter -> LETTERS.getOrDefault(letter.group(), SATURDAY))
        .toList();
  }

  private void weeks() {
    words(
        Kind.DAY_OF_MONTH,
        "(?:[6-9]|[1-3]\\d)(?:st|nd|rd|th)(?! (?:st|street|ave|avenue)\\b)|(?:1st|first|last)"
            + " (?:business |working |week)?day|dias? \\d{1,2}|(?:next|2nd|second)[- ]to[- ](?:the"
            + " )?last|last (?:two|three|[23](?= [a-z]))|full week");
    meaning(Kind.ORDINAL, "(?:first|1st) two|first 2(?= [a-z])", ALWAYS.inWeeks(List.of(1, 2)));
    meaning(
        Kind.ORDINAL, "(?:first|1st) three|first 3(?= [a-z])", ALWAYS.inWeeks(List.of(1, 2, 3)));
    meaning(
        Kind.ORDINAL, "(?:first|1st) four|first 4(?= [a-z])", ALWAYS.inWeeks(List.of(1, 2, 3, 4)));
    List<String> ordinals =
        List.of(
            "first|primer[oa]?s?",
            "second|segund[oa]s?",
            "third|tercer[oa]?s?",
            "fou?rth|cuart[oa]s?",
            "fifth|quint[oa]s?");
    for (int week = 1; week <= ordinals.size(); week++) {
      Opening meaning = ALWAYS.inWeeks(List.of(week));
      add(
          week + "(?:st|nd|rd|th(?!u)|(?:ero?|ro|do|to|o|°| (?:st|nd|rd))(?![a-z]))\\.?",
          word -> with(word, Kind.ORDINAL, meaning));
      meaning(Kind.ORDINAL, ordinals.get(week - 1), meaning);
    }
    meaning(Kind.ORDINAL, "last|final|ultim[oa]s?", ALWAYS.inWeeks(List.of(Weeks.LAST)));
    words(
        Kind.HEDGE,
        "every[- ]other(?: week| month)?|every (?:2|two|3|three) (?:weeks|months)|alternat[a-z]+(?:"
            + " weeks?)?|alt"
            + "|bi-?weekly|bi-?monthly|quarterly|some|select(?:ed)?|certain|occasional(?:ly)?|rotating|odd|even|seasonal(?:ly)?|quincenal|cada"
            + " (?:dos|2|otr[oa]|15|quince)(?: semanas?| dias)?|alternos?");
    words(
        Kind.MONTHLY,
        "(?:once|twice|one|two|[12] ?(?:x|times?))(?: an?| per| each| every|/)?"
            + " ?month(?:ly)?|(?:(?:each|every|ea\\.?|per|a|cada)"
            + " )?(?:months?|mes|mth)|monthly|mensual(?:mente)?");
    words(
        Kind.EVERY,
        "(?:every|each) week|weekly|wkly|every|each|any|all(?! day)|cada(?:"
            + " semana)?|todos|semanal(?:mente)?");
    words(Kind.WEEK, "weeks?|wks?\\.?|semanas?");
  }

  private void seasons() {
    season("summer(?:time|s)?|verano", Season.of(Month.JUNE, Month.AUGUST));
    season("fall|autumn|otono", Season.of(Month.SEPTEMBER, Month.NOVEMBER));
    season("winters?|invierno", Season.of(Month.DECEMBER, Month.FEBRUARY));
    season("spring|primavera", Season.of(Month.MARCH, Month.MAY));
    season("(?:school|academic) year|ano escolar", Season.of(Month.SEPTEMBER, Month.MAY));
    season(
        "memorial day *(?:-|to|thru|through) *labor day",
        Season.of(MonthDay.of(Month.MAY, 31), MonthDay.of(Month.SEPTEMBER, 1)));
    words(
        Kind.REST_OF_YEAR,
        "(?:rest|remainder) of (?:the )?year|(?:all )?other months|else|otherwise|resto del ano");
    words(
        Kind.UNKNOWN,
        "may(?= +(?:be|not|vary|change|visit|come|receive|get|use|shop|call|also|only [a-z]))");
    meaning(
        Kind.SPAN, "24/7|24 ?(?:hours|hrs|horas)", ALWAYS.at(new TimeSpan(0, TimeSpan.MIDNIGHT)));
    add(
        WrittenDate.PATTERN,
        word ->
            WrittenDate.seasonOf(word.text())
                .map(season -> with(word, Kind.SEASON, ALWAYS.during(season)))
                .orElse(word));
  }

  private void times() {
    add(WrittenTime.PATTERN, word -> word.as(Kind.TIME));
    add(WrittenTime.NUMBER, word -> word.as(Kind.NUMBER));
    meaning(
        Kind.PART_OF_DAY,
        "mornings?|a\\.?m\\.?|(?:por la )?mananas?",
        ALWAYS.at(TimeSpan.endingAt(NOON)));
    meaning(
        Kind.PART_OF_DAY,
        "afternoons?|p\\.?m\\.?|(?:por la )?tardes?",
        ALWAYS.at(TimeSpan.startingAt(NOON)));
    meaning(Kind.PART_OF_DAY, "evenings?|nights?|noches?", ALWAYS.at(TimeSpan.startingAt(17 * 60)));
  }

  private void services() {
    words(
        Kind.OTHER_SERVICE,
        "(?:pantry |church"
            + " )?office|oficina|cloth(?:es|ing)|ropa|thrift|worship|mass|bible|clinic|showers?|laundry|furniture|diapers?|phone|home"
            + " deliver[a-z]+|donations?|volunteers?|admin[a-z]*|financial|registration|register|sign[-"
            + " ]?(?:ups?|ins?)|check[- ]?in|line(?:[- ]?up)?|tickets?|numbers|doors");
    words(Kind.RECEIVING, "receiving|deliver(?:y|ies)|dock|entregas?");
    words(
        Kind.MEAL,
        "meals?|breakfast|lunch|dinner|supper|soup|kitchen|almuerzo|cena|desayuno|comedor");
    words(
        Kind.PANTRY,
        "pantry|pantries|food|grocer(?:y|ies)|distributions?|produce|market|commodit(?:y|ies)|tefap|csfp|usda"
            + "|despensa|alimentos|comida|distribucion");
  }

  private void smallWords() {
    words(Kind.OPEN, "opens?|re-?opens?|abierto|abre|abrimos");
    words(Kind.BETWEEN, "between|entre");
    words(Kind.UNTIL, "until|'?till?|thru|through|before|ends? at|hasta|antes");
    words(
        Kind.FROM,
        "from|at|after|following|start(?:s|ing)?|begin(?:s|ning)?|effective|as of|desde|despues|a"
            + " partir");
    words(Kind.DASH, "to|al|a");
    words(Kind.AND, "and|or|also|plus|y|e");
    words(
        Kind.FILLER,
        "all day|any"
            + " ?time|approx(?:imately)?\\.?|about|around|of|the|on|in|is|are|it's|it|during|only|hours?|hrs?\\.?|times?|days?|o'clock|[ecmp][sd]?t|de|del|el|las?|los|en"
            + "|solo|horarios?|horas|dias?|h");
    words(
        Kind.REMARK,
        "we|our|you|your|an|for|with|by|please|call|text|info|information|more|details|bring|photo|id|proof|address"
            + "|residency|residents?|required|needed|welcome|available|served?|serves|serving|free|fresh|hot|mobile"
            + "|emergency|community|public|seniors?|families|family|clients?|students?|veterans|cars?|curbside"
            + "|indoors?|outdoors?|inside|outside|bags?|box(?:es)?|own|bank|closet|room|store|shop|shopping|choice"
            + "|program|services?|regular|general|operation|schedule|church|hall|center|building|annex|basement|gym"
            + "|parking|lot|entrance|enter|door|side|back|rear|front|main|use|ring|bell|knock|gate|located|sharp|note"
            + "|para|por|con|favor|llame|llamar|traiga");
    add("(?:st|ave|rd|blvd|dr|bldg|ext)\\.", word -> word);
    sign(Kind.SLASH, "(?<= )/|/(?= )");
    sign(Kind.AND, "[&+/]");
    sign(Kind.COMMA, ",");
    sign(Kind.DASH, "-+");
    sign(Kind.FROM, "@");
    sign(Kind.COLON, "[:=]");
    sign(Kind.STOP, "[;|\\n\\r.!•]|<br ?/?>");
    sign(Kind.LEFT, "[(\\[]");
    sign(Kind.RIGHT, "[)\\]]");
    sign(Kind.FILLER, "['\"*#]");
    sign(Kind.UNKNOWN, "\\p{L}+(?:'\\p{L}+)?|\\d+[a-z]*|.");
  }

  private void day(String names, DayOfWeek day) {
    add(
        "(?:" + names + ")(?:'s|(?<=y)s|\\(s\\))?(?![a-z]|'[a-z])\\.?",
        word -> with(word, Kind.DAYS, Opening.on(List.of(day))));
  }

  private void days(String names, DayOfWeek... days) {
    meaning(Kind.DAYS, names, Opening.on(List.of(days)));
  }

  private void season(String names, Season season) {
    add(
        "(?:" + names + ")(?![a-z])(?: months)?",
        word ->
            with(word, Kind.SEASON, ALWAYS.during(season))
                .doubted("was taken for the time " + season));
  }

  private void words(Kind kind, String words) {
    meaning(kind, words, ALWAYS);
  }

  private void meaning(Kind kind, String words, Opening meaning) {
    add("(?:" + words + ")(?![a-z])", word -> with(word, kind, meaning));
  }

  private void sign(Kind kind, String signs) {
    add(signs, word -> word.as(kind));
  }

  private void add(String pattern, UnaryOperator<Word> reading) {
    entries.add(new Entry(pattern, reading));
  }

  private static Word with(Word word, Kind kind, Opening meaning) {
    return Word.joining(List.of(word), kind, meaning);
  }
}
