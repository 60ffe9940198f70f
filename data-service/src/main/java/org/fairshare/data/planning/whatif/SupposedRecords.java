package org.fairshare.data.planning.whatif;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.data.records.distances.Distances;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.FoodType;

/** Makes a what-if's suppositions true, with the checks that each record's own route has. */
@Singleton
class SupposedRecords {
  private final RecordEditor editor;
  private final Settings settings;
  private final Counties counties;
  private final Branches branches;
  private final Distances distances;

  SupposedRecords(
      RecordEditor editor,
      Settings settings,
      Counties counties,
      Branches branches,
      Distances distances) {
    this.editor = editor;
    this.settings = settings;
    this.counties = counties;
    this.branches = branches;
    this.distances = distances;
  }

  /** The capacities are of this food type. A new branch gets no room for any other. */
  void write(String bank, FoodType type, JsonNode parameters, WhatIfPlaces supposed) {
    Edit edit = editor.begin(bank);
    if (parameters.isValueNode() || !parameters.isEmpty()) {
      change(
          edit,
          settings,
          Settings.ID,
          json -> json.retain("version").set("parameters", parameters));
    }
    supposed
        .capacities()
        .forEach(
            (id, pounds) ->
                change(
                    edit,
                    counties.lookUp(bank, id).isPresent() ? counties : branches,
                    id,
                    json -> json.withObjectProperty("capacity").put(type.toString(), pounds)));
    for (Branch branch : supposed.branches()) {
      ObjectNode json = Json.tree(branch);
      ObjectNode capacity = json.putObject("capacity");
      Stream.of(FoodType.values())
          .forEach(each -> capacity.put(each.toString(), each == type ? branch.capacity() : 0));
      editor.create(edit, branches, Fields.of(json));
    }
    supposed
        .distances()
        .forEach(distance -> editor.create(edit, distances, Fields.of(Json.tree(distance))));
  }

  private void change(Edit edit, RecordKind<?, ?> kind, String id, Consumer<ObjectNode> change) {
    ObjectNode json = Json.tree(kind.require(edit.bank(), id).view());
    change.accept(json);
    editor.replace(edit, kind, id, Fields.of(json));
  }
}
