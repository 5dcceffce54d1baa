package org.aparejo.ui.ide.projects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.session.Outcome;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Checks the projects' saved houses in the background, for their verdicts and the Problems view.
 */
@NonNullByDefault({})
public final class SavedFindings extends Job {
  public static final String MARKER = "org.aparejo.ui.ide.finding";

  /** The marker's attribute that tells its finding. */
  public static final String KEY = "finding";

  private static final SavedFindings JOB = new SavedFindings();
  private static final QualifiedName VERDICT = new QualifiedName("org.aparejo", "verdict");

  private final Engine engine = new Runner(Contributions.installed());
  private final AtomicBoolean refresh = new AtomicBoolean();

  /** A verdict holds only for the content that it was found for. */
  private record Stamped(long stamp, Verdict verdict) {}

  private SavedFindings() {
    super(Texts.of("job.checking"));
    setPriority(DECORATE);
  }

  public static void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              if (touchesFiles(event.getDelta())) {
                JOB.schedule();
              }
            },
            IResourceChangeEvent.POST_CHANGE);
    lookAgain();
  }

  /** Finds what other programs have put in the projects' folders, too. */
  public static void lookAgain() {
    JOB.refresh.set(true);
    JOB.schedule();
  }

  public static void stop() {
    JOB.cancel();
  }

  /** Empty until the file as it now is has been checked. */
  public static Optional<Verdict> verdictOf(IFile file) {
    try {
      return file.isAccessible()
              && file.getSessionProperty(VERDICT) instanceof Stamped known
              && known.stamp() == file.getModificationStamp()
          ? Optional.of(known.verdict())
          : Optional.empty();
    } catch (CoreException gone) {
      return Optional.empty();
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      if (refresh.getAndSet(false)) {
        Projects.root().refreshLocal(IResource.DEPTH_INFINITE, null);
      }
      List<IFile> stale = new ArrayList<>();
      Projects.root()
          .accept(
              resource -> {
                if (resource instanceof IFile file
                    && HouseFile.EXTENSION.equalsIgnoreCase(file.getFileExtension())
                    && verdictOf(file).isEmpty()) {
                  stale.add(file);
                }
                return true;
              });
      SubMonitor progress = SubMonitor.convert(monitor, stale.size());
      for (IFile file : stale) {
        progress.subTask(file.getName());
        progress.split(1).checkCanceled();
        check(file);
      }
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    } finally {
      if (PlatformUI.isWorkbenchRunning()) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench
            .getDisplay()
            .asyncExec(() -> workbench.getDecoratorManager().update(VerdictDecorator.ID));
      }
    }
  }

  /** Whether something came, went or was written, as against a marker that changed. */
  static boolean touchesFiles(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN)) != 0
        || Stream.of(delta.getAffectedChildren()).anyMatch(SavedFindings::touchesFiles);
  }

  private void check(IFile file) throws CoreException {
    long stamp = file.getModificationStamp();
    if (file.isAccessible()) {
      Outcome outcome = outcomeOf(file.getLocation().toPath());
      file.getWorkspace().run(monitor -> mark(file, stamp, outcome), file, 0, null);
    }
  }

  private Outcome outcomeOf(Path file) {
    try {
      return Outcome.of(engine, HouseFile.read(file).house(), Optional.empty(), PriceList::example);
    } catch (BadInputException e) {
      return Outcome.refused(CasaFactory.eINSTANCE.createHouse(), e.problems());
    }
  }

  private static void mark(IFile file, long stamp, Outcome outcome) throws CoreException {
    if (!file.isAccessible()) {
      return;
    }
    file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
    for (Finding finding : outcome.findings()) {
      if (finding.verdict().compareTo(Verdict.OPEN) > 0) {
        file.createMarker(
            MARKER,
            Map.of(
                IMarker.SEVERITY,
                IMarker.SEVERITY_ERROR,
                IMarker.MESSAGE,
                Words.of(finding.rule().title())
                    + ": "
                    + finding.message().onOneLine(Language.ofSystem()),
                IMarker.LOCATION,
                (Words.of(finding.place())
                        + " "
                        + finding.elements().stream().findFirst().orElse(""))
                    .strip(),
                KEY,
                Outcome.keyOf(finding)));
      }
    }
    file.setSessionProperty(VERDICT, new Stamped(stamp, outcome.verdict().orElseThrow()));
  }
}
