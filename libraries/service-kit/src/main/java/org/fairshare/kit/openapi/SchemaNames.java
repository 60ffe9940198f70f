package org.fairshare.kit.openapi;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Names for generated clients: PageStoredDonationDetails becomes DonationRecordPage. */
final class SchemaNames {
  private static final String PREFIX = "#/components/schemas/";

  private SchemaNames() {}

  static void rename(Components components) {
    Map<String, Schema> renamed = new TreeMap<>();
    components.getSchemas().forEach((name, schema) -> renamed.put(publicName(name), schema));
    components.setSchemas(renamed);
  }

  static Schema withNewReference(Schema schema) {
    return schema.getRef() == null
        ? schema
        : schema.ref(PREFIX + publicName(schema.getRef().replace(PREFIX, "")));
  }

  private static String publicName(String name) {
    return name.replaceFirst("Stored(\\w+)Details$", "$1Record")
        .replaceFirst("^Page(\\w+?)(View)?$", "$1Page");
  }
}
