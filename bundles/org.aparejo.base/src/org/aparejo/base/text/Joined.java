package org.aparejo.base.text;

import java.util.List;
import java.util.stream.Collectors;

record Joined(String separator, List<Text> parts) implements Text {
  @Override
  public String in(Language language) {
    return parts.stream().map(part -> part.in(language)).collect(Collectors.joining(separator));
  }
}
