package org.aparejo.product.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** How a program ended. */
record Run(int status, String out, String err) {
  /** With no display, and with the variables given. */
  static Run of(Path folder, Map<String, String> variables, List<String> command)
      throws IOException, InterruptedException {
    Path err = Files.createTempFile("aparejo", ".err");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
      builder
          .environment()
          .keySet()
          .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS", "XDG_CACHE_HOME"));
      builder.environment().put("APAREJO_WORKSPACE", folder.resolve("workspace").toString());
      builder.environment().putAll(variables);
      Process process = builder.start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Run(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }
}
