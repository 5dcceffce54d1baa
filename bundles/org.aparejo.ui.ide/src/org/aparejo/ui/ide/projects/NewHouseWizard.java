package org.aparejo.ui.ide.projects;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Unit;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;
import org.aparejo.editing.LotTemplate;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.UnitKind;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;

/** Starts a house from an empty sheet or a typical lot. */
@NonNullByDefault({})
public final class NewHouseWizard extends Wizard {
  private static final double LEAST_M = 2;
  private static final double MOST_SIDE_M = 100;
  private static final double MOST_HEIGHT_M = 10;

  private final IWorkbenchPage workbenchPage;
  private final Optional<Path> folder;
  private final Choices choices = new Choices();

  private NewHouseWizard(IWorkbenchPage workbenchPage, Optional<Path> folder) {
    this.workbenchPage = workbenchPage;
    this.folder = folder;
    setWindowTitle(Texts.of("wizard.title"));
    addPage(choices);
  }

  /** With no folder given, the house goes in the first project. */
  public static void open(IWorkbenchPage page, Optional<Path> folder) {
    WizardDialog dialog =
        new WizardDialog(page.getWorkbenchWindow().getShell(), new NewHouseWizard(page, folder));
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    LotTemplate.Order order = choices.order();
    House house = choices.lot().house(order);
    house.getMethods().add(choices.method());
    try {
      Projects.create(
          workbenchPage,
          folder.isPresent() ? folder.get() : Projects.defaultFolder(),
          order.name(),
          house);
      return true;
    } catch (CoreException | IOException | BadInputException | InvalidPathException e) {
      Texts.complain("create.failed", e);
      return false;
    }
  }

  /** The wizard's one page. */
  private static final class Choices extends WizardPage {
    private Text name;
    private Combo lots;
    private Text width;
    private Text depth;
    private Combo storeys;
    private Text height;
    private Combo units;
    private Combo roofs;
    private Combo methods;

    Choices() {
      super("choices", Texts.of("wizard.title"), Icons.of("logo"));
      setDescription(Texts.of("wizard.hint"));
    }

    @Override
    public void createControl(Composite parent) {
      Composite form = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 8).applyTo(form);
      name = text(form, "wizard.name", Texts.of("wizard.title"));
      methods =
          combo(
              form,
              "wizard.method",
              Contributions.installed().ids(Slot.METHOD).stream()
                  .map(id -> Words.ofMethod(new Runner(Contributions.installed()), id))
                  .toList());
      storeys = combo(form, "wizard.storeys", List.of("1", "2", "3"));
      height = text(form, "wizard.height", metres(2.3));
      units =
          combo(
              form,
              "wizard.unit",
              UnitKind.VALUES.stream().map(unit -> Words.of(Names.of(unit))).toList());
      lots =
          combo(
              form,
              "wizard.lot",
              Stream.of(LotTemplate.values()).map(lot -> Words.of(lot.label())).toList());
      width = text(form, "wizard.width", "");
      depth = text(form, "wizard.depth", "");
      roofs =
          combo(
              form,
              "wizard.roof",
              SlabKind.VALUES.stream().map(kind -> Words.of(Names.of(kind))).toList());
      lots.addListener(SWT.Selection, event -> showLot());
      showLot();
      Stream.of(name, width, depth, height)
          .forEach(text -> text.addListener(SWT.Modify, event -> validate()));
      name.selectAll();
      setControl(form);
    }

    String method() {
      return Contributions.installed().ids(Slot.METHOD).get(methods.getSelectionIndex());
    }

    LotTemplate lot() {
      return LotTemplate.values()[lots.getSelectionIndex()];
    }

    LotTemplate.Order order() {
      if (name.getText().isBlank()) {
        throw new Refusal(language -> Texts.of("wizard.noName"));
      }
      return new LotTemplate.Order(
          name.getText().strip(),
          read(width, MOST_SIDE_M),
          read(depth, MOST_SIDE_M),
          storeys.getSelectionIndex() + 1,
          read(height, MOST_HEIGHT_M),
          UnitKind.VALUES.get(units.getSelectionIndex()),
          SlabKind.VALUES.get(roofs.getSelectionIndex()));
    }

    private void showLot() {
      width.setText(metres(lot().widthM()));
      depth.setText(metres(lot().depthM()));
      // The fields after this choice, and their labels, are only a typical lot's.
      Stream.of(lots.getParent().getChildren())
          .dropWhile(control -> control != lots)
          .skip(1)
          .forEach(control -> control.setVisible(lot() != LotTemplate.EMPTY));
    }

    private void validate() {
      try {
        order();
        setErrorMessage(null);
      } catch (Refusal refusal) {
        setErrorMessage(Words.of(refusal.reason()));
      }
      setPageComplete(getErrorMessage() == null);
    }

    private static double read(Text text, double mostM) {
      return Settings.notation().units().readLength(text.getText(), LEAST_M, mostM);
    }

    private static String metres(double value) {
      return Settings.notation().units().show(value, Unit.METRE, Language.ofSystem());
    }

    private static Text text(Composite form, String key, String initial) {
      return Widgets.field(form, Texts.of(key), initial);
    }

    private static Combo combo(Composite form, String key, List<String> items) {
      return Widgets.field(form, Texts.of(key), items);
    }
  }
}
