package org.fairshare.atlas;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.locationtech.jts.geom.Geometry;

/**
 * The border of a county.
 *
 * @param rings closed lines of [longitude, latitude]; a ring inside another is a hole. West of the
 *     date line, longitudes go on below −180.
 */
public record Outline(List<List<List<Double>>> rings) {
  static Outline of(Geometry area) {
    Geometry border = area.getBoundary();
    return new Outline(
        IntStream.range(0, border.getNumGeometries())
            .mapToObj(
                ring ->
                    Stream.of(border.getGeometryN(ring).getCoordinates())
                        .skip(1)
                        .map(
                            corner ->
                                List.of(Figures.round(corner.x, 4), Figures.round(corner.y, 4)))
                        .toList())
            .toList());
  }
}
