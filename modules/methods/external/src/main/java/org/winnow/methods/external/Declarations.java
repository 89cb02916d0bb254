package org.winnow.methods.external;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.winnow.api.InputException;

/**
 * What the text of a script says that it takes.
 *
 * @param name its name in a comparison, or an empty string
 * @param references the default of that parameter
 * @param function for Python's side, how the decorated function was read; empty if there is none
 */
record Declarations(
    String name,
    String references,
    boolean marks,
    boolean resting,
    List<Setting> settings,
    Map<String, Object> function) {
  /** Those of a script that says nothing. */
  static final Declarations NONE = new Declarations("", "none", true, false, List.of(), Map.of());

  Declarations {
    if (Stream.concat(
            Stream.of(name, references),
            settings.stream().map(each -> each.initial() + each.parameter().help()))
        .anyMatch(text -> text.contains("\uFFFD"))) {
      throw new InputException("A declaration is not in UTF-8. Save the script as UTF-8.");
    }
    // The name starts labels and cells of tables.
    if (!name.matches("([\\p{L}\\p{N}_][^\\p{Cntrl}]{0,59})?")) {
      throw new InputException(
          "'"
              + name
              + "' cannot name a method. Start with a letter, and keep to 60 characters on one"
              + " line.");
    }
    Set<String> keys = new HashSet<>();
    for (Setting setting : settings) {
      if (!keys.add(setting.parameter().key())) {
        throw new InputException(
            "Two parameters are called " + setting.parameter().key() + ". Rename one.");
      }
    }
  }
}
