package org.fairshare.data.records.roads;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;

@Path("/api/atlas/roads")
@Tag(name = "Atlas")
@Needs(Role.VIEWER)
public class RoadMapResource {
  public record RoadMapStatus(RoadMap.RoadState state) {}

  private final RoadMap map;

  RoadMapResource(RoadMap map) {
    this.map = map;
  }

  @GET
  @Operation(summary = "Say whether the deployment has a road map, and whether it is ready")
  public RoadMapStatus status() {
    return new RoadMapStatus(map.state());
  }
}
