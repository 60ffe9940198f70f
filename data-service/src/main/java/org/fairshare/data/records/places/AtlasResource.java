package org.fairshare.data.records.places;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.atlas.Outline;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.domain.scenario.Site;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The counties of the United States, for a food bank to pick its own from. */
@Path("/api/atlas/states")
@Tag(name = "Atlas")
@Needs(Role.VIEWER)
public class AtlasResource {
  public record State(String code, String name) {}

  public record AtlasCounty(@JsonUnwrapped Site site, @Nullable Outline outline) {}

  @GET
  @Operation(summary = "List the states and territories")
  public List<State> states() {
    return UsAtlas.states().entrySet().stream()
        .map(state -> new State(state.getKey(), state.getValue()))
        .sorted(Comparator.comparing(State::name))
        .toList();
  }

  @GET
  @Path("/{state}/counties")
  @Operation(summary = "List a state's counties, with their outlines")
  public List<AtlasCounty> counties(@RestPath @Schema(examples = "NC") String state) {
    String code =
        UsAtlas.state(state)
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.NOT_FOUND,
                        "\"" + state + "\" is no state. GET /api/atlas/states lists them."));
    return UsAtlas.counties().stream()
        .filter(county -> county.state().equals(code) && !county.isRetired())
        .map(county -> new AtlasCounty(county.site(), UsAtlas.outline(county.fips()).orElse(null)))
        .toList();
  }
}
