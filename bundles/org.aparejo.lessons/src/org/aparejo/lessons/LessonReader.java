package org.aparejo.lessons;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.model.file.HouseFile;

/**
 * Reads a {@code .lesson} file: lines of {@code key: value}, where an indented line goes on with
 * the one before.
 */
final class LessonReader {

  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern ENTRY = Pattern.compile("([a-z.]+)\\s*:\\s*(.*)");
  private static final Set<String> OF_LESSON = Set.of("house", "view", "title.en", "title.es");
  private static final Set<String> OF_STEP =
      Set.of("goal", "text.en", "text.es", "hint.en", "hint.es");

  private final Path file;
  private final List<Section> sections =
      new ArrayList<>(List.of(new Section(1, new ArrayList<>())));

  private record Entry(int line, String key, StringBuilder value) {}

  private record Section(int line, List<Entry> entries) {
    List<Entry> all(String key) {
      return entries.stream().filter(entry -> entry.key().equals(key)).toList();
    }

    List<String> values(String key) {
      return all(key).stream()
          .map(entry -> entry.value().toString().strip())
          .filter(value -> !value.isEmpty())
          .toList();
    }
  }

  LessonReader(Path file) {
    this.file = file;
  }

  Lesson read() throws BadInputException {
    List<String> lines = text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      take(i + 1, lines.get(i));
    }
    Section head = sections.get(0);
    List<Lesson.Task> tasks = new ArrayList<>();
    for (Section step : sections.subList(1, sections.size())) {
      tasks.add(task(step));
    }
    if (tasks.isEmpty()) {
      throw refusal(0, "missing", "[step]");
    }
    String name = file.getFileName().toString();
    return new Lesson(
        name.substring(0, Math.max(0, name.length() - Lesson.ENDING.length())),
        required(head, "title"),
        house(head),
        head.values("view").stream().findFirst(),
        tasks);
  }

  private String text() throws BadInputException {
    try (InputStream in = UserFiles.open(file)) {
      byte[] content = in.readNBytes(MOST_BYTES + 1);
      if (content.length > MOST_BYTES) {
        throw refusal(0, "tooLong", "");
      }
      String text = new String(content, UserFiles.utf16(content).orElse(StandardCharsets.UTF_8));
      // What is not UTF-8 was saved by an older editor of Windows.
      return (text.contains("\ufffd") ? new String(content, Charset.forName("windows-1252")) : text)
          .replace("\ufeff", "");
    } catch (IOException e) {
      throw UserFiles.unreadable(e);
    }
  }

  private void take(int number, String line) throws BadInputException {
    List<Entry> entries = sections.get(sections.size() - 1).entries();
    Matcher entry = ENTRY.matcher(line);
    if (line.isBlank() || line.startsWith("#")) {
      return;
    }
    if (line.strip().equals("[step]")) {
      sections.add(new Section(number, new ArrayList<>()));
    } else if (Character.isWhitespace(line.charAt(0)) && !entries.isEmpty()) {
      entries.get(entries.size() - 1).value().append(' ').append(line.strip());
    } else {
      Set<String> keys = sections.size() == 1 ? OF_LESSON : OF_STEP;
      if (!entry.matches() || !keys.contains(entry.group(1))) {
        throw refusal(number, "key", String.join(", ", new TreeSet<>(keys)));
      }
      entries.add(new Entry(number, entry.group(1), new StringBuilder(entry.group(2).strip())));
    }
  }

  private Path house(Section head) throws BadInputException {
    String name =
        head.values("house").stream().findFirst().orElseThrow(() -> refusal(0, "missing", "house"));
    try {
      Path house = file.resolveSibling(name);
      UserFiles.read(house, HouseFile::read);
      return house;
    } catch (BadInputException e) {
      throw new BadInputException(
          Problem.onLine(head.all("house").get(0).line(), e.problems().get(0).cause()));
    } catch (InvalidPathException e) {
      throw refusal(head.all("house").get(0).line(), "missing", "house");
    }
  }

  private static Lesson.Task task(Section step) throws BadInputException {
    List<Goal> goals = new ArrayList<>();
    for (Entry goal : step.all("goal")) {
      goals.add(new Goals(goal.line()).read(goal.value().toString()));
    }
    if (goals.isEmpty()) {
      throw refusal(step.line(), "missing", "goal");
    }
    return new Lesson.Task(required(step, "text"), texts(step, "hint"), goals);
  }

  /** Several are its paragraphs. */
  private static Text required(Section section, String key) throws BadInputException {
    List<Text> paragraphs = texts(section, key);
    if (paragraphs.isEmpty()) {
      throw refusal(section.line(), "missing", key + ".es, " + key + ".en");
    }
    return Text.join("\n\n", paragraphs);
  }

  /** Where one language lacks a text, it shows the other's. */
  private static List<Text> texts(Section section, String key) {
    List<String> english = section.values(key + ".en");
    List<String> spanish = section.values(key + ".es");
    return IntStream.range(0, Math.max(english.size(), spanish.size()))
        .<Text>mapToObj(
            i ->
                language ->
                    (i >= english.size()
                                || i < spanish.size()
                                    && language.code().equals(Language.SPANISH.code())
                            ? spanish
                            : english)
                        .get(i))
        .toList();
  }

  private static BadInputException refusal(int line, String key, String words) {
    return new BadInputException(Problem.onLine(line, Texts.of(key, words)));
  }
}
