package org.geoconic.mesh.io.internal.threemf;

import java.util.List;
import java.util.Map;
import org.geoconic.mesh.io.FormatDetails;

/** The standard metadata of a model that stays true when it is cut, by name. */
record Credits(Map<String, String> values) implements FormatDetails {
  static final List<String> NAMES =
      List.of(
          "Title",
          "Designer",
          "Description",
          "Copyright",
          "LicenseTerms",
          "Rating",
          "CreationDate");

  /** Slicers fill in the others by themselves, so nobody would miss them. */
  @Override
  public List<String> details() {
    return NAMES.stream()
        .filter(
            name ->
                values.containsKey(name) && !name.equals("Title") && !name.equals("CreationDate"))
        .filter(
            name ->
                !name.equals("Description")
                    || !values.getOrDefault("Title", "").equals(values.get(name)))
        .map(name -> "the metadata " + name)
        .toList();
  }
}
