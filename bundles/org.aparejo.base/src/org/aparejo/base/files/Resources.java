package org.aparejo.base.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the files that ship with Aparejo. One that cannot be read is a fault of the build. */
public final class Resources {
  private Resources() {}

  /** In UTF-8, beside a class. */
  public static String text(Class<?> anchor, String name) {
    return text(Objects.requireNonNull(anchor.getResource(name), name));
  }

  public static String text(URL resource) {
    return new String(bytes(resource), StandardCharsets.UTF_8);
  }

  public static byte[] bytes(URL resource) {
    try (InputStream in = resource.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
