package org.aparejo.kit;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Dropins;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.IQuery;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * A p2 site. Its bundles are fetched into the user's {@code dropins}, so that a read-only
 * installation takes them too, and deleting a file takes one out.
 */
public final class UpdateSite implements AutoCloseable {
  private final IProvisioningAgent agent;
  private final Path scratch;
  private final IMetadataRepository units;
  private final IArtifactRepository artifacts;

  /** A feature or a bundle that the site lists. */
  public record Offer(String id, String name, String version) {}

  private UpdateSite(IProvisioningAgent agent, Path scratch, URI address, IProgressMonitor monitor)
      throws ProvisionException {
    this.agent = agent;
    this.scratch = scratch;
    units = agent.getService(IMetadataRepositoryManager.class).loadRepository(address, monitor);
    artifacts = agent.getService(IArtifactRepositoryManager.class).loadRepository(address, monitor);
  }

  /** At an address, in a folder or in a zip file. */
  public static UpdateSite at(String place, IProgressMonitor monitor)
      throws BadInputException, IOException {
    BundleContext framework = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    Path scratch = Files.createTempDirectory("aparejo-p2");
    Optional<IProvisioningAgent> agent = Optional.empty();
    try {
      agent =
          Optional.of(
              framework
                  .getService(framework.getServiceReference(IProvisioningAgentProvider.class))
                  .createAgent(scratch.toUri()));
      return new UpdateSite(agent.get(), scratch, address(place), monitor);
    } catch (ProvisionException | IllegalArgumentException e) {
      agent.ifPresent(IProvisioningAgent::stop);
      delete(scratch);
      throw new BadInputException(
          Problem.onLine(0, Texts.of("site.unreadable", place, String.valueOf(e.getMessage()))));
    }
  }

  /** Anything without a scheme is a path. */
  static URI address(String place) {
    if (place.matches("(?s)[a-zA-Z]{3,}:.*")) {
      return URI.create(place);
    }
    Path path = Path.of(place).toAbsolutePath().normalize();
    return Files.isRegularFile(path)
        ? URIUtil.toJarURI(path.toFile().toURI(), null)
        : path.toFile().toURI();
  }

  /** What its categories hold; with no category, its features; with none again, its bundles. */
  public List<Offer> offers() {
    List<IInstallableUnit> listed =
        find(QueryUtil.createIUCategoryQuery()).stream()
            .flatMap(this::required)
            .distinct()
            .toList();
    listed = listed.isEmpty() ? find(QueryUtil.createIUGroupQuery()) : listed;
    listed =
        listed.isEmpty()
            ? find(QueryUtil.createIUAnyQuery()).stream()
                .filter(unit -> !unit.getArtifacts().isEmpty())
                .toList()
            : listed;
    return listed.stream()
        .map(
            unit ->
                new Offer(
                    unit.getId(),
                    Objects.toString(
                        unit.getProperty(IInstallableUnit.PROP_NAME, null), unit.getId()),
                    unit.getVersion().toString()))
        .toList();
  }

  /**
   * Fetches the offers with these ids and what they need of the site, all or none, and says what it
   * did.
   */
  public Text install(List<String> ids, IProgressMonitor monitor)
      throws BadInputException, IOException {
    Set<IInstallableUnit> wanted = new TreeSet<>();
    ids.forEach(
        id -> find(QueryUtil.createIUQuery(id)).forEach(unit -> addWithNeeds(unit, wanted)));
    List<IArtifactKey> bundles =
        wanted.stream()
            .flatMap(unit -> unit.getArtifacts().stream())
            .filter(key -> key.getClassifier().equals("osgi.bundle"))
            .toList();
    for (IArtifactKey bundle : bundles) {
      fetch(bundle, monitor);
    }
    Path folder = Dropins.usersFolder();
    for (IArtifactKey bundle : bundles) {
      // One name for every version, so that a new one replaces the old.
      UserFiles.replace(
          folder.resolve(fileName(bundle)),
          out -> Files.copy(scratch.resolve(fileName(bundle)), out));
    }
    return bundles.isEmpty()
        ? Texts.of("install.nothing")
        : Texts.of(
            "install.done",
            Text.list(
                bundles.stream()
                    .map(bundle -> folder.resolve(fileName(bundle)).toString())
                    .toList()));
  }

  @Override
  public void close() throws IOException {
    agent.stop();
    delete(scratch);
  }

  /** The product's own bundles are never replaced. */
  private void addWithNeeds(IInstallableUnit unit, Set<IInstallableUnit> wanted) {
    boolean shipped =
        Contributions.versionOf(unit.getId()).isPresent()
            && !Contributions.installed().plugins().containsKey(unit.getId());
    if (!shipped
        && !unit.getId().matches("org\\.(aparejo|eclipse)\\..*feature\\.group")
        && wanted.add(unit)) {
      required(unit).forEach(needed -> addWithNeeds(needed, wanted));
    }
  }

  private Stream<IInstallableUnit> required(IInstallableUnit unit) {
    return unit.getRequirements().stream()
        .filter(need -> need.getMin() > 0)
        .flatMap(need -> find(QueryUtil.createMatchQuery(need.getMatches())).stream());
  }

  private List<IInstallableUnit> find(IQuery<IInstallableUnit> query) {
    return units.query(QueryUtil.createLatestQuery(query), null).toUnmodifiableSet().stream()
        .sorted()
        .toList();
  }

  private void fetch(IArtifactKey bundle, IProgressMonitor monitor)
      throws BadInputException, IOException {
    try (OutputStream out = Files.newOutputStream(scratch.resolve(fileName(bundle)))) {
      Optional<IStatus> status =
          Stream.of(artifacts.getArtifactDescriptors(bundle))
              .findFirst()
              .map(descriptor -> artifacts.getArtifact(descriptor, out, monitor));
      if (status.filter(each -> !each.matches(IStatus.ERROR | IStatus.CANCEL)).isEmpty()) {
        throw new BadInputException(
            Problem.onLine(
                0,
                Texts.of(
                    "site.failed", bundle.getId(), status.map(IStatus::getMessage).orElse("404"))));
      }
    }
  }

  /** The site names it, so it must not be able to name a path. */
  private static String fileName(IArtifactKey bundle) {
    return bundle.getId().replaceAll("[^\\w.-]|^\\.", "_") + ".jar";
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
