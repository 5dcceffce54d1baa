package org.aparejo.base.text;

record Verbatim(String words) implements Text {
  @Override
  public String in(Language language) {
    return words;
  }
}
