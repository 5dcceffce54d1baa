package org.aparejo.ui.ide.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.output.TextDocument;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Chart;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;

/** Shows a study's words, and one of its plots at a time. */
@NonNullByDefault({})
final class StudyPane {
  /** A study, written out. That is where most of its analysis is done. */
  record Content(Consumer<Document> study, Language language, String words, List<Plot> plots) {
    static final Content NONE = new Content(document -> {}, Language.ofSystem(), "", List.of());

    static Content of(Consumer<Document> study, UnitSystem units) {
      Language language = Language.ofSystem().with(units);
      List<Plot> plots = new ArrayList<>();
      TextDocument document = new TextDocument(language, plots::add);
      study.accept(document);
      return new Content(study, language, document.toString().strip(), plots);
    }
  }

  private final Combo choice;
  private final Canvas canvas;
  private final StyledText words;
  private Content content = Content.NONE;

  StudyPane(Composite parent) {
    Composite column = Widgets.grid(parent, 1, 0, true);
    choice = new Combo(column, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).applyTo(choice);
    canvas = new Canvas(column, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 200).applyTo(canvas);
    words = new StyledText(column, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
    org.eclipse.swt.graphics.Font small =
        JFaceResources.getTextFontDescriptor().setHeight(8).createFont(words.getDisplay());
    words.setFont(small);
    words.addDisposeListener(event -> small.dispose());
    GridDataFactory.fillDefaults().grab(true, true).hint(700, 190).applyTo(words);
    choice.addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addPaintListener(
        event ->
            content.plots().stream()
                .skip(Math.max(0, choice.getSelectionIndex()))
                .findFirst()
                .ifPresent(plot -> new Chart(plot).paint(event.gc, canvas.getClientArea())));
  }

  void show(Content next) {
    content = next;
    words.setText(content.words());
    Widgets.fill(
        choice,
        content.plots().stream()
            .map(
                plot ->
                    Words.of(
                        Text.join(
                            " · ",
                            List.of(plot.series().get(0).name(), plot.yTitle(), plot.xTitle()))))
            .toList(),
        0);
    Widgets.show(choice, !content.plots().isEmpty());
    Widgets.show(canvas, !content.plots().isEmpty());
    canvas.redraw();
  }

  /** Asks where, and writes what is shown as a PDF. The consumer is told how that went. */
  void save(HouseSession session, Consumer<String> told) {
    FileDialog dialog = Choosers.file(canvas.getShell(), SWT.SAVE);
    dialog.setFilterExtensions(Widgets.filter(List.of("pdf")));
    dialog.setFilterPath(session.folder().toString());
    dialog.setFileName(Texts.of("lab.fileName"));
    dialog.setOverwrite(true);
    Choosers.ask(dialog).map(Path::of).ifPresent(file -> write(session, file, told));
  }

  private void write(HouseSession session, Path file, Consumer<String> told) {
    Engine engine = session.engine();
    House copy = EcoreUtil.copy(session.house());
    Path folder = session.folder();
    Optional<String> scheme = session.scheme().map(Scheme::getId);
    Content shown = content;
    Contributions contributions = Runner.behind(engine).contributions();
    // Owned by the window, so that closing the editor does not drop the file.
    new StudyWorker(canvas.getShell(), why -> Texts.complain("export.failed", new IOException(why)))
        .ask(
            () -> {
              new Publisher(contributions, shown.language())
                  .publish(
                      new Printing(
                          Dossier.of(engine, copy, folder, scheme, List.of()),
                          Printing.STUDY,
                          Printing.Paper.LETTER,
                          Optional.empty(),
                          List.of(shown.study())),
                      contributions.find(Slot.FORMAT, "pdf").orElseThrow(),
                      file);
              return Texts.of("export.done", 1, file.getParent().toString());
            },
            done -> Optional.of(done).filter(any -> !canvas.isDisposed()).ifPresent(told));
  }

  /** The number in a field; empty if it holds none. */
  static OptionalDouble number(org.eclipse.swt.widgets.Text field) {
    String text = field.getText().strip().replace(',', '.');
    return text.matches("-?\\d{1,6}(\\.\\d*)?")
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }
}
