package org.winnow.application.promises;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;

/** Lists the keys of what commands print, and the columns and metrics of their tables. */
final class OutputListing {
  private OutputListing() {}

  /** Adds each key under {@code value} by its path, with the kind of its value. */
  static void addKeys(String subject, String path, JsonElement value, Listing listing) {
    if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> addKeys(subject, path + "[]", item, listing));
    } else if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, member) -> {
                listing.add(subject, path + "." + key + ": " + kind(member));
                addKeys(subject, path + "." + key, member, listing);
              });
    }
  }

  private static String kind(JsonElement value) {
    if (!value.isJsonPrimitive()) {
      return value.isJsonArray() ? "array" : value.isJsonObject() ? "object" : "null";
    }
    JsonPrimitive plain = value.getAsJsonPrimitive();
    // A number that is not finite is written as text.
    if (plain.isNumber() || plain.getAsString().matches("-?Inf|NaN")) {
      return "number";
    }
    return plain.isBoolean() ? "boolean" : "string";
  }

  /** Adds a TSV's columns by position, and what its {@code metric} column names. */
  static void addTable(String subject, List<String> lines, Listing listing) {
    List<String> columns = List.of(lines.get(0).split("\t", -1));
    for (int i = 0; i < columns.size(); i++) {
      listing.add(subject, "column " + (i + 1) + " is " + columns.get(i));
    }
    int metric = columns.indexOf("metric");
    if (metric >= 0) {
      lines.stream()
          .skip(1)
          .map(line -> line.split("\t", -1)[metric])
          .filter(id -> !id.isEmpty())
          .forEach(id -> listing.add(subject, "metric " + id));
    }
  }
}
