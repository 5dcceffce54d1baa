package org.aparejo.ui.ide.portfolio;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.cost.PriceList;
import org.aparejo.portfolio.Folder;
import org.aparejo.portfolio.Screened;
import org.aparejo.portfolio.Screener;
import org.aparejo.portfolio.Survey;
import org.aparejo.report.output.TextDocument;
import org.aparejo.ui.Waiting;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.projects.Projects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.ui.IWorkbenchPage;

/** One run over a survey sheet or a folder. */
record PortfolioRun(Path source, Screener screener, List<Screened> houses) {
  /** With progress. Empty if it was cancelled, or failed and has said why. */
  static Optional<PortfolioRun> run(
      org.eclipse.swt.widgets.Shell shell,
      Path source,
      String method,
      Optional<Path> prices,
      boolean optimise) {
    List<PortfolioRun> done = new ArrayList<>();
    try {
      new ProgressMonitorDialog(shell)
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask(Texts.of("portfolio.title"), IProgressMonitor.UNKNOWN);
                IntPredicate goOn =
                    count -> {
                      monitor.subTask(Integer.toString(count));
                      return !monitor.isCanceled();
                    };
                try {
                  Screener screener =
                      new Screener(
                          new Runner(Contributions.installed()),
                          method,
                          prices.isPresent()
                              ? UserFiles.read(prices.get(), PriceList::read)
                              : PriceList.example());
                  done.add(
                      new PortfolioRun(
                          source,
                          screener,
                          UserFiles.read(
                              source,
                              path ->
                                  Files.isDirectory(path)
                                      ? Folder.of(path).screen(screener, optimise, goOn)
                                      : new Survey(path).screen(screener, goOn))));
                } catch (BadInputException e) {
                  throw new InvocationTargetException(e);
                } catch (CancellationException e) {
                  done.clear();
                }
              });
    } catch (InvocationTargetException e) {
      Texts.complain("open.failed", e.getCause() instanceof Exception cause ? cause : e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return done.stream().findFirst();
  }

  /** A drawn house opens in its editor, and a surveyed one as its calculation. */
  void open(IWorkbenchPage page, Screened house) {
    if (Files.isDirectory(source)) {
      Projects.open(page, source.resolve(house.house()));
      return;
    }
    org.eclipse.swt.widgets.Shell parent = page.getWorkbenchWindow().getShell();
    TextDocument document = new TextDocument(Language.ofSystem());
    Waiting.run(parent, Texts.of("portfolio.title"), () -> explain(house, document));
    org.eclipse.swt.widgets.Shell shell = new org.eclipse.swt.widgets.Shell(parent, SWT.SHELL_TRIM);
    shell.setText(house.house());
    shell.setLayout(new FillLayout());
    StyledText words = new StyledText(shell, SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
    words.setFont(JFaceResources.getTextFont());
    words.setText(document.toString().strip());
    shell.setSize(960, 600);
    shell.open();
  }

  private void explain(Screened house, TextDocument document) {
    try {
      for (Finding finding : new Survey(source).explain(screener, house.house())) {
        document.heading(
            Text.join(
                " ", List.of(finding.rule().title(), finding.place(), finding.verdict().label())));
        document.paragraph(finding.message());
        finding.notes().forEach(document::paragraph);
        document.steps(finding.steps());
      }
    } catch (BadInputException | MissingDataException e) {
      document.paragraph(house.remark());
    }
  }
}
