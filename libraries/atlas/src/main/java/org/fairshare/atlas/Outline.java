package org.fairshare.atlas;

import java.util.List;

/**
 * The border of a county.
 *
 * @param rings closed lines of [longitude, latitude]; a ring inside another is a hole. West of the
 *     date line, longitudes go on below −180.
 */
public record Outline(List<List<List<Double>>> rings) {}
