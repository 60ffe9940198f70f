package org.fairshare.tables.support;

/** Made-up figures in the layout of the Census Bureau's fixed-width poverty estimates. */
public final class SaipeLines {
  private SaipeLines() {}

  public static String of(int state, int county, int poor, String name, String fileName) {
    return "%2d %3d %8d %177s%-45s NC %s 01JAN2000\n"
        .formatted(state, county, poor, "", name, fileName);
  }
}
