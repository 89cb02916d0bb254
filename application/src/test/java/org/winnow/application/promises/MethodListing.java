package org.winnow.application.promises;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the methods and their parameters, from what {@code winnow methods --json} prints. */
final class MethodListing {
  private static final Pattern RANGE = Pattern.compile("(auto, or )?(\\S+) to (\\S+)");

  private MethodListing() {}

  /** {@code bundled} is that output in a new installation, and {@code all} with every plugin. */
  static Listing of(JsonObject bundled, JsonObject all) {
    Listing listing = new Listing();
    for (JsonElement method : bundled.getAsJsonArray("methods")) {
      listing.add(text(method, "id"), "is installed from the start");
    }
    for (JsonElement method : all.getAsJsonArray("methods")) {
      String id = text(method, "id");
      listing.add(id, "has the role " + text(method, "role"));
      for (JsonElement parameter : method.getAsJsonObject().getAsJsonArray("parameters")) {
        describe(parameter, id + ":" + text(parameter, "key"), listing);
      }
    }
    return listing;
  }

  private static void describe(JsonElement parameter, String subject, Listing listing) {
    String type = text(parameter, "type");
    listing.add(
        subject, "is of type " + type, "defaults to " + parameter.getAsJsonObject().get("default"));
    if (!text(parameter, "unit").isEmpty()) {
      listing.add(subject, "is in " + text(parameter, "unit"));
    }
    String values = text(parameter, "range");
    if (type.equals("choice")) {
      for (String choice : values.split(", ")) {
        listing.add(subject, "takes " + choice);
      }
    } else if (type.equals("integer") || type.equals("decimal")) {
      Matcher range = RANGE.matcher(values);
      if (!range.matches()) {
        throw new AssertionError("The range of " + subject + " has a new form: " + values);
      }
      listing.range(subject, range.group(2), range.group(3));
      if (range.group(1) != null) {
        listing.add(subject, "takes auto");
      }
    }
  }

  private static String text(JsonElement object, String key) {
    return object.getAsJsonObject().get(key).getAsString();
  }
}
