package org.fairshare.report.pdf;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_LTR;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_RTL;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_MEMORY_MODE_READONLY;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_add_utf16;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_glyph_infos;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_glyph_positions;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_guess_segment_properties;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_direction;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_set_scale;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_shape;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.HarfBuzz;

/**
 * Has HarfBuzz pick and place one font's glyphs, which joins Arabic letters and builds Hindi
 * syllables. Java's own copy of HarfBuzz is reached through AWT, which needs fonts on the machine.
 */
final class Shaper {
  private static final int UNITS_IN_AN_EM = 1000;

  /**
   * Lengths are in ems.
   *
   * @param cluster where in the text the letters start that it helps to draw
   */
  record Glyph(int id, int cluster, float advance, float right, float up) {}

  static {
    // LWJGL's own folder has a known name, so another user of the machine could put code there.
    try {
      Path folder = Files.createTempDirectory("fairshare-harfbuzz");
      Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(folder.toString());
      HarfBuzz.getLibrary();
      try (Stream<Path> unpacked = Files.walk(folder)) {
        unpacked.forEach(file -> file.toFile().deleteOnExit());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final long font;

  /** The font stays outside the heap for as long as the service runs. */
  Shaper(byte[] file) {
    ByteBuffer copy = MemoryUtil.memAlloc(file.length).put(file).flip();
    long blob = hb_blob_create(copy, HB_MEMORY_MODE_READONLY, MemoryUtil.NULL, null);
    font = hb_font_create(hb_face_create(blob, 0));
    hb_font_set_scale(font, UNITS_IN_AN_EM, UNITS_IN_AN_EM);
  }

  /** The glyphs from left to right, for a text that is not empty and runs in one direction. */
  List<Glyph> shape(String text, boolean isRightToLeft) {
    // LWJGL would put a string on a small stack of its own, which a long note overflows.
    ByteBuffer letters = MemoryUtil.memUTF16(text, false);
    long buffer = hb_buffer_create();
    try {
      hb_buffer_add_utf16(buffer, letters, 0, text.length());
      hb_buffer_set_direction(buffer, isRightToLeft ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
      hb_buffer_guess_segment_properties(buffer);
      hb_shape(font, buffer, null);
      var infos = hb_buffer_get_glyph_infos(buffer);
      List<Glyph> glyphs = new ArrayList<>();
      for (int i = 0; infos != null && i < infos.limit(); i++) {
        var position = requireNonNull(hb_buffer_get_glyph_positions(buffer)).get(i);
        glyphs.add(
            new Glyph(
                infos.get(i).codepoint(),
                infos.get(i).cluster(),
                ems(position.x_advance()),
                ems(position.x_offset()),
                ems(position.y_offset())));
      }
      return glyphs;
    } finally {
      hb_buffer_destroy(buffer);
      MemoryUtil.memFree(letters);
    }
  }

  private static float ems(int units) {
    return (float) units / UNITS_IN_AN_EM;
  }
}
