package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** How a second start hands its houses to the workbench that is running: a file each time. */
record Requests(Path folder) {
  private static final String ENDING = ".request";

  void post(List<Path> houses) throws IOException {
    Path draft = Files.createTempFile(Files.createDirectories(folder), "", ".tmp");
    Files.write(draft, houses.stream().map(house -> house.toUri().toString()).toList());
    Files.move(
        draft, draft.resolveSibling(draft.getFileName() + ENDING), StandardCopyOption.ATOMIC_MOVE);
  }

  /** The houses of each request that was waiting. A request with none only wants the window. */
  List<List<Path>> take() throws IOException {
    List<List<Path>> requests = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Files.createDirectories(folder), "*" + ENDING)) {
      for (Path file : files) {
        List<String> lines = Files.readAllLines(file);
        Files.delete(file);
        requests.add(lines.stream().map(line -> Path.of(java.net.URI.create(line))).toList());
      }
    }
    return requests;
  }
}
