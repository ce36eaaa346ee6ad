package java.util.regex;

import java.util.Map;

/** The groups of a match. */
public interface MatchResult {
  int start();
  int start(int group);
  int end();
  int end(int group);
  String group();
  String group(int group);
  int groupCount();

  default Map<String, Integer> namedGroups() {
    throw new UnsupportedOperationException("namedGroups()");
  }

  default boolean hasMatch() {
    throw new UnsupportedOperationException("hasMatch()");
  }

  default int start(String name) {
    return start(Matcher.numberIn(namedGroups(), name));
  }

  default int end(String name) {
    return end(Matcher.numberIn(namedGroups(), name));
  }

  default String group(String name) {
    return group(Matcher.numberIn(namedGroups(), name));
  }
}
