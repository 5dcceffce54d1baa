package org.aparejo.kit;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import org.aparejo.base.files.Resources;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Dropins;

/** Writes a small Tycho project from the templates beside this class. */
public final class NewPluginCommand implements Command {
  private static final Option ID = Option.single("--id", Text.verbatim("ID"), Texts.of("new.id"));
  private static final Option SITE =
      Option.single("--site", Texts.of("install.site"), Texts.of("new.site"));

  /** A percent sign stands for the folders of the package. */
  private static final List<String> FILES =
      List.of(
          "pom.xml",
          "aparejo.target",
          "build",
          "build.properties",
          "plugin.xml",
          "README.md",
          "META-INF/MANIFEST.MF",
          "src/%/HeightCheck.java",
          "src/%/messages.properties",
          "src/%/messages_es.properties",
          "test/%/HeightCheckTest.java");

  @Override
  public Text summary() {
    return Texts.of("new.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(ID, SITE);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(new Operands(Texts.of("new.folder"), Texts.of("new.folders"), false));
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException {
    String given = invocation.operands().get(0);
    try {
      Path folder = Path.of(given).toAbsolutePath().normalize();
      String id =
          invocation.value(ID).orElseGet(() -> idFrom(String.valueOf(folder.getFileName())));
      if (!id.matches("[\\w.-]+") || !SourceVersion.isName(packageOf(id))) {
        throw new BadInputException(Problem.onLine(0, Texts.of("new.badId", id)));
      }
      if (Files.exists(folder)
          && !(Files.isDirectory(folder) && folder.toFile().list().length == 0)) {
        throw new BadInputException(Problem.onLine(0, Texts.of("new.exists", given)));
      }
      // It must be there for the jar to be copied into.
      Path dropins = Dropins.usersFolder();
      write(
          folder, id, invocation.value(SITE).map(site -> UpdateSite.address(site).toASCIIString()));
      invocation.tell(Texts.of("new.done", given, id, dropins.toString()));
      return ExitStatus.DONE;
    } catch (IOException e) {
      throw new BadInputException(
          Problem.onLine(0, Problem.onLine(0, UserFiles.unwritable(e)).in(given)));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Problem.onLine(0, Text.verbatim(String.valueOf(e.getMessage()))));
    }
  }

  private static String idFrom(String folderName) {
    return Normalizer.normalize(folderName, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^\\w.-]+", "-");
  }

  private static String packageOf(String id) {
    return id.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  private static void write(Path folder, String id, Optional<String> site) throws IOException {
    Map<String, Object> values =
        Map.of(
            "id",
            id,
            "package",
            packageOf(id),
            "site",
            site.stream().toList(),
            "home",
            Dropins.installation().toString(),
            "version",
            Contributions.versionOf("org.aparejo.core")
                .orElseThrow()
                .replaceFirst("^(\\d+\\.\\d+).*", "$1"));
    for (String name : FILES) {
      Path file = folder.resolve(name.replace("%", packageOf(id).replace('.', '/')));
      Files.createDirectories(file.getParent());
      String template =
          Resources.text(NewPluginCommand.class, "template/" + file.getFileName() + ".mustache");
      Files.writeString(file, Mustache.compiler().compile(template).execute(values));
    }
    folder.resolve("build").toFile().setExecutable(true);
  }
}
