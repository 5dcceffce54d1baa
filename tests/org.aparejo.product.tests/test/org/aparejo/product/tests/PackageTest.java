package org.aparejo.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked outside the checkout in a path with a space and an accent. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class PackageTest {
  private static final String HOUSE = "examples/sound-brick.casa";
  private static final Path SITE = Checkout.ROOT.resolve("examples/site/target/repository");

  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void unpack() throws Exception {
    home = Files.createDirectory(folder.resolve("mi instalación"));
    assertThat(
            exec(
                    home,
                    "tar",
                    "-xzf",
                    only(Checkout.ROOT.resolve("target"), "aparejo-*-linux-x86_64.tar.gz")
                        .toString())
                .status())
        .isZero();
  }

  private static Path only(Path parent, String glob) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(parent, glob)) {
      return files.iterator().next();
    }
  }

  private Run exec(Path where, String... command) throws Exception {
    return Run.of(
        where,
        Map.of("LC_ALL", "C.UTF-8", "APAREJO_WORKSPACE", folder.resolve("workspace").toString()),
        List.of(command));
  }

  private Run aparejo(String... arguments) throws Exception {
    return exec(
        home, Stream.concat(Stream.of("./aparejo"), Stream.of(arguments)).toArray(String[]::new));
  }

  private void dropIn(String name, String headers, String declarations) throws IOException {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(home.resolve("dropins/broken.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(
          ("Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers + "\n")
              .getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(
          ("<plugin><extension point='org.aparejo.core.checks'>"
                  + declarations
                  + "</extension></plugin>")
              .getBytes(StandardCharsets.UTF_8));
    }
  }

  @Test
  void aGeneratedPluginBuildsAndItsFindingIsSeenUntilItIsTakenOut() throws Exception {
    assertThat(aparejo("check", HOUSE).status()).isZero();
    Path project = folder.resolve("reglas de la firma");
    assertThat(aparejo("new-plugin", project.toString(), "--id", "com.firm.rules").status())
        .isZero();
    assertThat(folder.resolve("workspace/dropins")).isDirectory();
    assertThat(aparejo("new-plugin", project.toString()).err()).contains("is there already");
    Run build =
        Run.of(
            project,
            Map.of(
                "PATH",
                only(Checkout.ROOT.resolve(".mvn"), "apache-maven-*")
                    + "/bin:"
                    + System.getenv("PATH"),
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1"),
            List.of("./build", "-B", "verify"));
    assertThat(build.out()).contains("Tests run: 2, Failures: 0, Errors: 0", "BUILD SUCCESS");

    Path jar =
        Files.copy(
            project.resolve("target/com.firm.rules-1.0.0-SNAPSHOT.jar"),
            home.resolve("dropins/rules.jar"));
    Files.writeString(
        home.resolve("tall.casa"),
        Files.readString(home.resolve(HOUSE))
            .replaceFirst("(<storey [^>]*height=)\"[^\"]*\"", "$1\"2.7\""));
    assertThat(aparejo("check", "tall.casa", "--lang", "es").out())
        .contains("NO CUMPLE", "El piso mide 2,7 m", "com.firm.rules 1.0.0");
    Files.delete(jar);
    assertThat(aparejo("check", "tall.casa").out()).doesNotContain("com.firm.rules");
  }

  @Test
  void theExamplesInstallFromASiteAndJoinEverything() throws Exception {
    Path keys = folder.resolve("keys.p12");
    HttpServer server = secureServer(keys);
    server.createContext(
        "/",
        exchange -> {
          Path file = SITE.resolve(exchange.getRequestURI().getPath().substring(1));
          boolean sends = Files.isRegularFile(file) && exchange.getRequestMethod().equals("GET");
          exchange.sendResponseHeaders(
              Files.isRegularFile(file) ? 200 : 404, sends ? Files.size(file) : -1);
          if (sends) {
            Files.copy(file, exchange.getResponseBody());
          }
          exchange.close();
        });
    server.start();
    try {
      Run run =
          Run.of(
              home,
              Map.of(
                  "APAREJO_WORKSPACE",
                  folder.resolve("workspace").toString(),
                  "LC_ALL",
                  "C",
                  "JAVA_TOOL_OPTIONS",
                  "-Djavax.net.ssl.trustStore="
                      + keys
                      + " -Djavax.net.ssl.trustStorePassword=aparejo"),
              List.of(
                  "./aparejo",
                  "install",
                  "https://127.0.0.1:" + server.getAddress().getPort() + "/",
                  "--only",
                  "com.example.firm"));
      assertThat(run.out())
          .as(run.err())
          .contains("com.example.firm.jar")
          .doesNotContain("teaching");
    } finally {
      server.stop(0);
    }
    assertThat(aparejo("install", SITE.toString()).status()).isZero();
    assertThat(aparejo("install", "examples").err()).contains("no update site");
    assertThat(aparejo("methods").out()).contains("firm-2026");
    assertThat(aparejo("lessons").out()).hasLineCount(6).contains("What plaster weighs");
    assertThat(aparejo("bays", HOUSE).out()).contains(" m\n");
    aparejo("report", HOUSE, "--method", "firm-2026", "-o", "r.html");
    assertThat(home.resolve("r.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Bays of the walls", "com.example.firm 0.1.0");
    aparejo("portfolio", "examples/surveys/survey.csv", "--method", "firm-2026", "-o", "p.csv");
    assertThat(home.resolve("p.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("Its longest bay is");
  }

  @Test
  void aPluginThatCannotWorkIsNamedAndLetsNoHousePass() throws Exception {
    String check = "<check id='x' methods='manual-2015' class='a.B'/>";
    for (List<String> broken :
        List.of(
            List.of("com.a;singleton:=true", "Require-Bundle: com.absent", check, "com.absent"),
            List.of("com.a", "", check, "singleton"),
            List.of("com.a;singleton:=true", "", check.replace("/>", ">"), "not well formed"),
            List.of("com.a;singleton:=true", "", check.replace("<check", "<chek"), "<chek>"))) {
      dropIn(broken.get(0), broken.get(1), broken.get(2));
      Run run = aparejo("check", HOUSE);
      assertThat(run.status()).isNotZero();
      assertThat(run.out()).contains("The plug-in com.a cannot work", broken.get(3));
    }
    Files.writeString(home.resolve("dropins/broken.jar"), "cut");
    assertThat(aparejo("portfolio", "examples/surveys/survey.csv", "-o", "p.csv").err())
        .contains("broken.jar cannot work", "error, 2");
  }

  /** Root may write anywhere, so it runs the product as nobody. */
  @Test
  void severalCommandsRunAtOnceFromAReadOnlyFolder() throws Exception {
    Files.copy(
        only(SITE.resolve("plugins"), "com.example.firm_*"), home.resolve("dropins/firm.jar"));
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    exec(home, "chmod", "-R", "a-w", ".");
    List<String> command =
        new ArrayList<>(
            System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                : List.of());
    command.addAll(List.of("./aparejo", "check", HOUSE, "--method", "firm-2026"));
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Callable<Run> one =
          () -> Run.of(home, Map.of("HOME", folder.toString(), "LC_ALL", "C"), command);
      for (Future<Run> run : threads.invokeAll(Collections.nCopies(4, one))) {
        assertThat(run.get().err()).isEmpty();
        assertThat(run.get().out()).contains("Bays of the walls");
      }
    } finally {
      threads.shutdown();
      exec(home, "chmod", "-R", "u+w", ".");
    }
  }

  @Test
  void aMissingOrOldJavaGetsAPlainMessage() throws Exception {
    Map<String, String> variables = Map.of("JAVA_HOME", folder.toString(), "LC_ALL", "C");
    assertThat(Run.of(home, variables, List.of("./aparejo", "methods")).err())
        .hasLineCount(1)
        .contains("needs Java 17", "there is no");
    Path java =
        Files.writeString(
            Files.createDirectory(folder.resolve("bin")).resolve("java"),
            "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    java.toFile().setExecutable(true);
    Run old = Run.of(home, variables, List.of("./aparejo", "methods"));
    assertThat(old.err()).hasLineCount(1).contains("is 1.8.0_402");
    assertThat(old.status()).isEqualTo(2);
  }

  @Test
  void everyArchiveHasItsLauncherTheSdkAndEveryLicence() throws Exception {
    List<String> listed =
        Pattern.compile("`([^`]+)`")
            .matcher(Files.readString(home.resolve("THIRD-PARTY.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(home.resolve("plugins").toFile().list())
        .filteredOn(name -> !name.startsWith("org.aparejo."))
        .isNotEmpty()
        .allMatch(name -> listed.stream().anyMatch(name::startsWith));
    assertThat(home.resolve("plugins").toFile().list())
        .noneMatch(name -> name.startsWith("com.example"))
        .anyMatch(name -> name.startsWith("org.aparejo.core.source"));
    assertThat(
            List.of(
                "sdk/api/org/aparejo/core/extension/Check.html",
                "sdk/schema/lessons.exsd",
                "docs/workbench.es.md"))
        .allMatch(name -> Files.exists(home.resolve(name)));
    assertThat(
            exec(
                    folder,
                    "tar",
                    "-tzf",
                    only(Checkout.ROOT.resolve("target"), "aparejo-*-macos-*").toString())
                .out()
                .lines())
        .contains("aparejo", "dropins/", "THIRD-PARTY.md");
    try (ZipFile windows =
        new ZipFile(only(Checkout.ROOT.resolve("target"), "aparejo-*-windows-*").toFile())) {
      assertThat(windows.stream().map(ZipEntry::getName))
          .contains("aparejo.cmd", "dropins/", "THIRD-PARTY.md");
    }
  }

  /**
   * On this machine alone, with a certificate made for the test: p2 fetches no code over plain
   * HTTP.
   */
  private HttpServer secureServer(Path keys) throws Exception {
    exec(
        folder,
        System.getProperty("java.home") + "/bin/keytool",
        "-genkeypair",
        "-keyalg",
        "EC",
        "-dname",
        "CN=test",
        "-ext",
        "san=ip:127.0.0.1",
        "-storepass",
        "aparejo",
        "-keystore",
        keys.toString());
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(
        KeyStore.getInstance(keys.toFile(), "aparejo".toCharArray()), "aparejo".toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(managers.getKeyManagers(), null, null);
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(context));
    return server;
  }
}
