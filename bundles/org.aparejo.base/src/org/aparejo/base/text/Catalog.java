package org.aparejo.base.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The texts of one bundle: {@code messages.properties} (English) and {@code
 * messages_es.properties}, in UTF-8, in the package of an anchor class.
 *
 * <p>{@code {0}}, {@code {1}} … stand for the arguments. Nothing else is special, so apostrophes
 * need no doubling, and an argument is never read as a pattern.
 */
public final class Catalog {

  private final Class<?> anchor;
  private final Map<String, Properties> patterns = new ConcurrentHashMap<>();

  public Catalog(Class<?> anchor) {
    this.anchor = anchor;
  }

  /** The arguments may be texts, numbers or strings. A key that is missing shows as !key!. */
  public Text text(String key, Object... arguments) {
    return new Message(this, key, List.of(arguments));
  }

  public boolean has(String key) {
    return patterns.computeIfAbsent(Language.ENGLISH.code(), this::load).containsKey(key);
  }

  private String pattern(String key, Language language) {
    String pattern = patterns.computeIfAbsent(language.code(), this::load).getProperty(key);
    if (pattern != null) {
      return pattern;
    }
    return language.equals(Language.ENGLISH) ? "!" + key + "!" : pattern(key, Language.ENGLISH);
  }

  private Properties load(String code) {
    String suffix = code.equals(Language.ENGLISH.code()) ? "" : "_" + code;
    Properties properties = new Properties();
    try (InputStream in = anchor.getResourceAsStream("messages" + suffix + ".properties")) {
      if (in != null) {
        properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }

  private record Message(Catalog catalog, String key, List<Object> arguments) implements Text {
    @Override
    public String in(Language language) {
      String pattern = catalog.pattern(key, language);
      StringBuilder words = new StringBuilder();
      int copied = 0;
      for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
        if (pattern.startsWith("}", at + 2) && Character.isDigit(pattern.charAt(at + 1))) {
          words.append(pattern, copied, at).append(show(pattern.charAt(at + 1) - '0', language));
          copied = at + 3;
        }
      }
      return copied == 0 ? pattern : words.append(pattern, copied, pattern.length()).toString();
    }

    private String show(int index, Language language) {
      if (index >= arguments.size()) {
        return "{" + index + "}";
      }
      Object argument = arguments.get(index);
      if (argument instanceof Text text) {
        return text.in(language);
      }
      return argument instanceof Double number
          ? Numbers.significant(number, language)
          : argument.toString();
    }
  }

  /** The texts with the keys {@code prefix.1}, {@code prefix.2} and so on. */
  public List<Text> series(String prefix) {
    return IntStream.iterate(1, i -> has(prefix + "." + i), i -> i + 1)
        .mapToObj(i -> text(prefix + "." + i))
        .toList();
  }
}
