package org.aparejo.ui.ide.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.engine.SchemeName;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.report.Printing;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.report.budget.BudgetDocuments;
import org.aparejo.report.output.Publisher;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Asks which documents to write, and how. It remembers what is the firm's habit. */
@NonNullByDefault({})
final class ExportPage extends WizardPage {
  private static final List<String> BUILT_IN =
      List.of(
          Printing.CALCULATION,
          Printing.DRAWINGS,
          Printing.OWNER,
          Printing.WORKBOOK,
          Printing.FORM);

  /** The set that is handed in. */
  private static final List<String> USUAL =
      List.of(
          "calculation.pdf",
          "drawings.pdf",
          "drawings.dxf",
          "budget.pdf",
          "workbook.xlsx",
          "owner.pdf");

  record Output(String document, Contribution<ReportFormat> format, Path file) {}

  record Choice(
      List<Output> files,
      Path houseFolder,
      Optional<String> scheme,
      Language language,
      Printing.Paper paper,
      Optional<Path> logo) {}

  private record Offer(String document, Contribution<ReportFormat> format, Button box) {
    boolean isWanted() {
      return box.getEnabled() && box.getSelection();
    }
  }

  private final HouseSession session;
  private final String baseName;
  private final Optional<Scheme> proposed;
  private final IDialogSettings habit =
      DialogSettings.getOrCreateSection(
          PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ExportPage.class))
              .getDialogSettings(),
          "export");
  private final List<Offer> offers = new ArrayList<>();
  private Combo scheme;
  private Combo language;
  private Combo units;
  private Combo paper;
  private org.eclipse.swt.widgets.Text logo;
  private org.eclipse.swt.widgets.Text folder;

  ExportPage(HouseSession session, String baseName, Optional<Scheme> proposed) {
    super("export", Texts.of("export.title"), null);
    this.session = session;
    this.baseName = baseName;
    this.proposed = proposed;
    setDescription(Texts.of("export.hint"));
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = Widgets.grid(parent, 2, 8, false);
    List<Scheme> schemes = session.house().getSchemes();
    scheme =
        Widgets.field(
            form,
            Texts.of("export.state"),
            Stream.concat(
                    Stream.of(Texts.of("export.asFound")),
                    schemes.stream()
                        .map(each -> each.getId() + " " + Words.of(SchemeName.of(each))))
                .toList());
    scheme.select(proposed.map(schemes::indexOf).orElse(-1) + 1);
    scheme.addListener(SWT.Selection, event -> fitToScheme());
    List<Contribution<ReportFormat>> formats =
        new Publisher(Runner.behind(session.engine()).contributions(), Language.ofSystem())
            .formats();
    for (String document :
        formats.stream()
            .flatMap(format -> format.words("documents").stream())
            .filter(document -> !document.equals(Printing.STUDY))
            .distinct()
            .toList()) {
      Widgets.label(form, label(document));
      Composite row = Widgets.grid(form, formats.size(), 0, false);
      formats.stream()
          .filter(format -> format.words("documents").contains(document))
          .forEach(format -> offer(row, document, format));
    }
    language = Widgets.field(form, Texts.of("preferences.language"), List.of("English", "Español"));
    language.select(Language.ALL.indexOf(Language.ofSystem()));
    units = Widgets.field(form, Texts.of("export.units"), List.of("SI", "kgf"));
    units.select(session.notation().units().ordinal());
    paper = Widgets.field(form, Texts.of("export.paper"), List.of(Texts.of("export.letter"), "A4"));
    paper.select(habit.getBoolean("a4") ? 1 : 0);
    logo =
        path(
            form,
            "export.logo",
            Objects.toString(habit.get("logo"), ""),
            () -> Optional.ofNullable(Choosers.file(getShell(), SWT.OPEN).open()));
    folder =
        path(form, "export.folder", session.folder().toString(), () -> Choosers.folder(getShell()));
    setControl(form);
    fitToScheme();
    TitleBlock block = session.house().getTitleBlock();
    if (block == null || Objects.toString(block.getEngineer(), "").isBlank()) {
      setMessage(Texts.of("export.noEngineer"), WARNING);
    }
  }

  /** The house as found has no works to price. */
  private void fitToScheme() {
    offers.stream()
        .filter(offer -> BudgetDocuments.includes(offer.document()))
        .forEach(offer -> offer.box().setEnabled(scheme.getSelectionIndex() > 0));
    setPageComplete(offers.stream().anyMatch(Offer::isWanted));
  }

  Choice choice() {
    habit.put("a4", paper.getSelectionIndex() == 1);
    habit.put("logo", logo.getText());
    Optional<String> chosen =
        session.house().getSchemes().stream()
            .skip(Math.max(0, scheme.getSelectionIndex() - 1))
            .findFirst()
            .filter(any -> scheme.getSelectionIndex() > 0)
            .map(Scheme::getId);
    Path target = session.folder().resolve(folder.getText());
    String stem =
        baseName + chosen.map(id -> "-" + id.replaceAll("[^\\p{L}\\p{N}_-]", "_")).orElse("") + "-";
    return new Choice(
        offers.stream()
            .filter(Offer::isWanted)
            .map(
                offer ->
                    new Output(
                        offer.document(),
                        offer.format(),
                        target.resolve(
                            stem + fileName(offer.document()) + "." + offer.format().id())))
            .toList(),
        session.folder(),
        chosen,
        Language.ALL
            .get(language.getSelectionIndex())
            .with(UnitSystem.values()[units.getSelectionIndex()]),
        Printing.Paper.values()[paper.getSelectionIndex()],
        Optional.of(logo.getText()).filter(name -> !name.isBlank()).map(Path::of));
  }

  private static String label(String document) {
    if (BudgetDocuments.includes(document)) {
      return Words.of(BudgetDocuments.label(document));
    }
    return BUILT_IN.contains(document) ? Texts.of("export." + document) : document;
  }

  private static String fileName(String document) {
    if (BudgetDocuments.includes(document)) {
      return Words.of(BudgetDocuments.fileName(document));
    }
    return BUILT_IN.contains(document) ? Texts.of("export.file." + document) : document;
  }

  private void offer(Composite row, String document, Contribution<ReportFormat> format) {
    Button box =
        Widgets.check(
            row,
            format.id().toUpperCase(Locale.ROOT),
            USUAL.contains(document + "." + format.id()));
    box.addListener(
        SWT.Selection, event -> setPageComplete(offers.stream().anyMatch(Offer::isWanted)));
    offers.add(new Offer(document, format, box));
  }

  private static org.eclipse.swt.widgets.Text path(
      Composite form, String key, String initial, Supplier<Optional<String>> chooser) {
    Widgets.label(form, Texts.of(key));
    Composite row = Widgets.grid(form, 2, 0, false);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    org.eclipse.swt.widgets.Text field = Widgets.input(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(field);
    field.setText(initial);
    Widgets.button(row, "…", () -> chooser.get().ifPresent(field::setText));
    return field;
  }
}
