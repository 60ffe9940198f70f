package org.fairshare.report.pdf;

import static java.lang.Character.UnicodeBlock.VARIATION_SELECTORS;
import static java.lang.Character.UnicodeBlock.VARIATION_SELECTORS_SUPPLEMENT;
import static java.lang.Character.UnicodeScript.COMMON;
import static java.lang.Character.UnicodeScript.INHERITED;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fonts that come with the service, so that a PDF needs none of the machine's. Each is read
 * when a text first needs it. The module's pom lists the same files.
 *
 * <p>A font must be TrueType, with fewer than 55,296 glyphs. OpenPDF fails on some glyphs of Noto
 * Sans CJK, which is neither.
 */
enum Typeface {
  LATIN("font-fallback/LiberationSans-Regular.ttf"),
  ARABIC("fonts/NotoNaskhArabic-Regular.ttf", "Arab"),
  DEVANAGARI("fonts/NotoSansDevanagari-Regular.ttf", "Deva"),
  ARMENIAN("fonts/NotoSansArmenian-Regular.ttf", "Armn"),
  BENGALI("fonts/NotoSansBengali-Regular.ttf", "Beng"),
  CHEROKEE("fonts/NotoSansCherokee-Regular.ttf", "Cher"),
  ETHIOPIC("fonts/NotoSansEthiopic-Regular.ttf", "Ethi"),
  GEORGIAN("fonts/NotoSansGeorgian-Regular.ttf", "Geor"),
  GUJARATI("fonts/NotoSansGujarati-Regular.ttf", "Gujr"),
  GURMUKHI("fonts/NotoSansGurmukhi-Regular.ttf", "Guru"),
  KANNADA("fonts/NotoSansKannada-Regular.ttf", "Knda"),
  KHMER("fonts/NotoSansKhmerUI-Regular.ttf", "Khmr"),
  LAO("fonts/NotoSansLao-Regular.ttf", "Laoo"),
  MALAYALAM("fonts/NotoSansMalayalam-Regular.ttf", "Mlym"),
  MYANMAR("fonts/NotoSansMyanmar-Regular.ttf", "Mymr"),
  SINHALA("fonts/NotoSansSinhala-Regular.ttf", "Sinh"),
  SYRIAC("fonts/NotoSansSyriacEastern-Regular.ttf", "Syrc"),
  TAMIL("fonts/NotoSansTamil-Regular.ttf", "Taml"),
  TELUGU("fonts/NotoSansTelugu-Regular.ttf", "Telu"),
  THAI("fonts/NotoSansThai-Regular.ttf", "Thai"),
  TIBETAN("fonts/NotoSansTibetan-Regular.ttf", "Tibt"),
  SYMBOLS("fonts/NotoSansSymbols-Regular-Subsetted.ttf"),
  MORE_SYMBOLS("fonts/NotoSansSymbols-Regular-Subsetted2.ttf"),
  CHINESE_AND_JAPANESE("fonts/DroidSansFallback.ttf", "Hani", "Hira", "Kana", "Bopo"),
  KOREAN("fonts/NanumGothic.ttf", "Hang");

  private final String resource;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<UnicodeScript> scripts;

  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable BaseFont font;

  @SuppressWarnings("ImmutableEnumChecker")
  private @Nullable Shaper shaper;

  Typeface(String resource, String... scripts) {
    this.resource = resource;
    this.scripts = Stream.of(scripts).map(UnicodeScript::forName).toList();
  }

  /** The one for a letter that follows a letter in {@code last}, if any font has it. */
  static @Nullable Typeface find(int letter, Typeface last) {
    UnicodeScript script = UnicodeScript.of(letter);
    if (isInvisible(letter) || (script == INHERITED && last.has(letter))) {
      return last;
    }
    if (LATIN.has(letter)) {
      return LATIN;
    }
    // Punctuation, signs and the wide forms of Latin letters may be in any of the fonts.
    boolean isShared = script == COMMON || script == INHERITED || script == UnicodeScript.LATIN;
    return Stream.concat(Stream.of(last), Stream.of(values()))
        .filter(face -> (isShared || face.scripts.contains(script)) && face.has(letter))
        .findFirst()
        .orElse(null);
  }

  /** Such a character only steers how its neighbors join, look or are ordered. */
  private static boolean isInvisible(int letter) {
    return Character.getType(letter) == Character.FORMAT
        || VARIATION_SELECTORS.equals(UnicodeBlock.of(letter))
        || VARIATION_SELECTORS_SUPPLEMENT.equals(UnicodeBlock.of(letter));
  }

  boolean has(int letter) {
    return font().charExists(letter);
  }

  /** A PDF embeds only the glyphs that it uses. */
  BaseFont font() {
    BaseFont known = font;
    return known == null ? load() : known;
  }

  synchronized Shaper shaper() {
    if (shaper == null) {
      shaper = new Shaper(bytes());
    }
    return shaper;
  }

  private synchronized BaseFont load() {
    BaseFont known = font;
    if (known == null) {
      try {
        known =
            BaseFont.createFont(
                resource, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes(), null);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      font = known;
    }
    return known;
  }

  private byte[] bytes() {
    try (InputStream file = Typeface.class.getClassLoader().getResourceAsStream(resource)) {
      if (file == null) {
        throw new IllegalStateException("The build left out the font " + resource);
      }
      return file.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
