package org.fairshare.report.pdf;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.Element;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.fairshare.report.Printed;
import org.fairshare.report.pdf.ShapedLine.Cluster;
import org.fairshare.report.pdf.Shaper.Glyph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and notes in the languages that a food bank meets. All of them are made up. */
class ScriptsTest {
  /** PDFBox skips a ligature when it reads text, so these words start no cluster with one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "华人社区食物银行",
        "華埠糧食庫",
        "한인교회",
        "さくら食堂フード",
        "Nguyễn",
        "Nguye\u0302\u0303n",
        "Церковь",
        "भोजन",
        "খাদ্য",
        "ਲੰਗਰ",
        "ભોજન",
        "பல",
        "కల",
        "อาหาร",
        "ອາຫານ",
        "អាហារ",
        "အစားအစာ",
        "ምግብ",
        "Հաց",
        "ᏣᎳᎩ",
        "☎"
      })
  void aNameIsPrintedWhereverANameCanStand(String name) throws IOException {
    Pages pages = Pages.report("A list", name);
    pages.heading(name);
    pages.sentence("Leave " + name + " at 7:00.");
    pages.table(List.of(List.of("Stop", "Pounds"), List.of(name + "\n12 Main St", "500")));
    pages.drawing(20, canvas -> canvas.label(name, 200, 10, Element.ALIGN_CENTER, Style.INK));
    byte[] pdf = pages.finish();

    // The title, the four above and the footer. A reader may see a gap beside a mark as a space.
    String text = Printed.textOf(pdf).replace(" ", "");
    assertThat(text.split(name, -1)).hasSize(7);
    assertThat(text).contains("12MainSt").doesNotContain("?");
    assertThat(glyphsOf(name)).doesNotContain(0);
    assertThat(pdf.length).as("with only the glyphs that it uses").isLessThan(100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"食物", "한인", "찾", "مسجد", "भोजन", "வு"})
  void anotherLibraryCanDrawTheEmbeddedGlyphs(String name) throws IOException {
    assertThat(inkOf(name + name)).isGreaterThan(inkOf(name) * 3 / 2).isPositive();
  }

  @ParameterizedTest
  @EnumSource(Typeface.class)
  void theBuildSuppliesEachFont(Typeface face) {
    assertThat(face.font().getPostscriptFontName()).matches("(Noto|Liberation|Droid|Nanum).*");
  }

  /** All Korean syllables, and the common Chinese characters. */
  @ParameterizedTest
  @CsvSource({"0xac00, 0xd7a3", "0x4e00, 0x9fa5"})
  void eachLetterOfALargeFontIsEmbeddedWithItsOutline(int first, int last) throws IOException {
    String letters =
        IntStream.rangeClosed(first, last).mapToObj(Character::toString).collect(joining());
    Pages pages = Pages.handouts("A list", "A made-up food bank");
    pages.caption(letters);
    BitSet outlined = new BitSet();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void showGlyph(Matrix place, PDFont font, int code, Vector advance)
              throws IOException {
            outlined.set(code, ((PDVectorFont) font).getPath(code).getBounds2D().getWidth() > 0);
          }
        };

    try (PDDocument pdf = Loader.loadPDF(pages.finish())) {
      reader.getText(pdf);
    }

    assertThat(glyphsOf(letters)).allMatch(glyph -> glyph > 0 && outlined.get(glyph));
  }

  @Test
  void arabicLettersJoin() {
    List<Integer> alone = glyphsOf("ب");

    assertThat(glyphsOf("ببب")).doesNotHaveDuplicates().doesNotContainAnyElementsOf(alone);
  }

  @Test
  void aHindiVowelStandsBeforeItsConsonantAndConsonantsMerge() {
    assertThat(glyphsOf("कि")).hasSize(2).endsWith(glyphsOf("क").get(0));
    assertThat(glyphsOf("क्ष")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"مسجد", "کھانا", "خواړه", "מזון"})
  void aWordRunsFromRightToLeft(String word) {
    assertThat(fromTheLeft(word)).isEqualTo(reversed(word));
  }

  @Test
  void latinWordsAndFiguresKeepTheirOrderInAnArabicNote() {
    assertThat(fromTheLeft("اتصل 919-555-0100 عند Gate 12 فقط."))
        .isEqualTo(
            "."
                + reversed("فقط")
                + " Gate 12 "
                + reversed("عند")
                + " 919-555-0100 "
                + reversed("اتصل"));
  }

  @Test
  void anEnglishSentenceThatStartsWithAnArabicNameKeepsItsOrder() {
    assertThat(fromTheLeft("مسجد: 500 lb on Monday"))
        .isEqualTo(reversed("مسجد") + ": 500 lb on Monday");
  }

  @Test
  void anArabicNoteStartsOnItsTopLine() {
    assertThat(new ShapedText("الباب الخلفي فقط").lines(10, 30))
        .extracting(ScriptsTest::fromTheLeft)
        .containsExactly(reversed("الباب"), reversed("الخلفي"), reversed("فقط"));
  }

  @Test
  void chineseBreaksWithoutSpacesButNotBeforeItsPunctuation() {
    assertThat(new ShapedText("请走后门，先按门铃。").lines(10, 41))
        .extracting(ScriptsTest::fromTheLeft)
        .containsExactly("请走后", "门，先按", "门铃。");
  }

  @Test
  void aWordThatIsWiderThanItsColumnLosesNothing() {
    String word = "ក្រុមអាហារ".repeat(1000);

    List<ShapedLine> lines = new ShapedText(word).lines(10, 100);

    assertThat(lines).allMatch(line -> line.width(10) <= 100.01);
    assertThat(lines.stream().map(ScriptsTest::fromTheLeft).collect(joining())).isEqualTo(word);
  }

  @Test
  void aNoteThatIsLongerThanAPageIsPrintedWhole() throws IOException {
    Pages pages = Pages.handouts("A list", "A made-up food bank");
    pages.table(List.of(List.of("Stop", "Notes"), List.of("Alder", "门".repeat(3000))));

    assertThat(Printed.textOf(pages.finish()).chars().filter(each -> each == '门')).hasSize(3000);
  }

  @Test
  void aLabelIsCutBetweenWholeLetters() {
    String cut = Canvas.fitted("कि".repeat(40), 60);

    assertThat(cut).matches("(कि)+…");
    assertThat(Canvas.widthOf(cut)).isBetween(45.0, 60.0);
  }

  @Test
  void whatNoFontHasLeavesATrace() {
    assertThat(fromTheLeft("Dock\t2 🚚")).isEqualTo("Dock 2 ?");
  }

  @Test
  void latinTextNeedsNoShaping() {
    assertThat(ShapedText.isNeededFor("Peña’s Café · 1,200\u00a0lb…\nNguyễn")).isFalse();
  }

  private static List<Integer> glyphsOf(String text) {
    return new ShapedText(text)
        .onOneLine().clusters().stream()
            .flatMap(cluster -> cluster.glyphs().stream())
            .map(Glyph::id)
            .toList();
  }

  private static String fromTheLeft(String text) {
    return fromTheLeft(new ShapedText(text).onOneLine());
  }

  private static String fromTheLeft(ShapedLine line) {
    return line.clusters().stream().map(Cluster::letters).collect(joining());
  }

  private static String reversed(String word) {
    return new StringBuilder(word).reverse().toString();
  }

  /** The dark pixels at the top of a page that holds only this heading. */
  private static long inkOf(String heading) throws IOException {
    Pages pages = Pages.handouts("A list", "A made-up food bank");
    pages.heading(heading);
    try (PDDocument pdf = Loader.loadPDF(pages.finish())) {
      BufferedImage page = new PDFRenderer(pdf).renderImage(0);
      return IntStream.of(page.getRGB(0, 0, 300, 120, null, 0, 300))
          .filter(pixel -> (pixel & 0xff) < 200)
          .count();
    }
  }
}
