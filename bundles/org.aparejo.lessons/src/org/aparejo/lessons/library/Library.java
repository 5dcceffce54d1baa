package org.aparejo.lessons.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Dropins;
import org.aparejo.core.loader.Slot;
import org.aparejo.lessons.Lesson;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;

/**
 * The lessons that were found.
 *
 * @param faults of those that could not be read, each with its file and line
 */
public record Library(List<Lesson> lessons, List<Text> faults) {
  private static final int DEPTH = 4;

  /** Those of every bundle, of the {@code dropins}, and of some more folders. */
  public static Library installed(Contributions contributions, List<Path> more) {
    List<Path> folders = new ArrayList<>();
    List<Text> faults = new ArrayList<>();
    for (Contribution<Void> folder : contributions.all(Slot.LESSONS)) {
      try {
        java.net.URL entry =
            Optional.ofNullable(
                    Platform.getBundle(folder.bundle()).getEntry(folder.attribute("path")))
                .orElseThrow(() -> new NoSuchFileException(folder.attribute("path")));
        folders.add(new java.io.File(FileLocator.toFileURL(entry).getPath()).toPath());
      } catch (IOException e) {
        faults.add(folder.fault(Texts.of("noFolder", folder.attribute("path"))).text());
      }
    }
    Dropins.folders().stream().filter(Files::isDirectory).forEach(folders::add);
    folders.addAll(more);
    Library found = of(folders);
    faults.addAll(found.faults());
    return new Library(found.lessons(), faults);
  }

  /**
   * In the order of the folders, and then of the files' names. One bad lesson does not hide the
   * others.
   */
  public static Library of(List<Path> folders) {
    Map<String, Lesson> lessons = new LinkedHashMap<>();
    List<Text> faults = new ArrayList<>();
    for (Path file :
        folders.stream().flatMap(folder -> files(folder, faults).stream()).distinct().toList()) {
      try {
        Lesson lesson = Lesson.read(file);
        if (lessons.containsKey(lesson.id())) {
          throw new BadInputException(Problem.onLine(0, Texts.of("twice")));
        }
        lessons.put(lesson.id(), lesson);
      } catch (BadInputException e) {
        faults.add(e.problems().get(0).in(file.toString()));
      }
    }
    return new Library(List.copyOf(lessons.values()), faults);
  }

  public Optional<Lesson> find(String id) {
    return lessons.stream().filter(lesson -> lesson.id().equals(id)).findFirst();
  }

  private static List<Path> files(Path folder, List<Text> faults) {
    try (Stream<Path> all = Files.walk(folder.toAbsolutePath().normalize(), DEPTH)) {
      return all.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(Lesson.ENDING))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      faults.add(
          UserFiles.unreadable(
                  e instanceof UncheckedIOException wrapped ? wrapped.getCause() : (IOException) e)
              .problems()
              .get(0)
              .in(folder.toString()));
      return List.of();
    }
  }
}
