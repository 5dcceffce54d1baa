package org.aparejo.ui.ide.help;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Dropins;
import org.aparejo.kit.UpdateSite;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** Install New Software: names a site, shows what it offers, and fetches what is ticked. */
@NonNullByDefault({})
public final class InstallWizard extends Wizard {
  private final Choices page = new Choices();

  private interface Work {
    void on(UpdateSite site, IProgressMonitor monitor) throws BadInputException, IOException;
  }

  private InstallWizard() {
    setWindowTitle(Texts.of("install.title"));
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  public static void open(org.eclipse.swt.widgets.Shell shell) {
    WizardDialog dialog = new WizardDialog(shell, new InstallWizard());
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    List<String> ids = page.ticked();
    List<Text> done = new ArrayList<>();
    withSite((site, monitor) -> done.add(site.install(ids, monitor)));
    done.forEach(
        told ->
            MessageDialog.openInformation(
                getShell(), "Aparejo", Widgets.literal(Texts.of("install.restart", told))));
    return !done.isEmpty();
  }

  private void withSite(Work work) {
    String place = page.address.getText().strip();
    page.setErrorMessage(null);
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                try (UpdateSite site = UpdateSite.at(place, monitor)) {
                  work.on(site, monitor);
                } catch (BadInputException | IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      page.setErrorMessage(
          Widgets.literal(
              e.getCause() instanceof BadInputException bad
                  ? Words.of(bad.problems().get(0).cause())
                  : e.getCause().toString()));
    } catch (InterruptedException cancelled) {
      page.setPageComplete(false);
    }
  }

  /** The wizard's one page. */
  private final class Choices extends WizardPage {
    private org.eclipse.swt.widgets.Text address;
    private Table table;
    private final List<UpdateSite.Offer> offers = new ArrayList<>();

    Choices() {
      super("install", Texts.of("install.title"), Icons.of("logo"));
      setDescription(Texts.of("install.hint"));
      setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
      Composite body = Widgets.grid(parent, 1, 12, true);
      Composite row = Widgets.grid(body, 4, 0, false);
      address = Widgets.field(row, Texts.of("install.site"), "");
      address.addListener(SWT.Modify, event -> show(List.of()));
      address.addListener(SWT.DefaultSelection, event -> read());
      Widgets.button(
          row,
          Texts.of("lessons.folder"),
          () ->
              Choosers.folder(getShell())
                  .ifPresent(
                      folder -> {
                        address.setText(folder);
                        read();
                      }));
      Widgets.button(row, Texts.of("install.read"), this::read);
      table = new Table(body, SWT.CHECK | SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, true).hint(620, 140).applyTo(table);
      table.addListener(SWT.Selection, event -> setPageComplete(!ticked().isEmpty()));
      Widgets.paragraph(
          body,
          Texts.of(
              "install.installed",
              Contributions.installed().plugins().isEmpty()
                  ? "0"
                  : Text.list(
                      Contributions.installed().plugins().entrySet().stream()
                          .map(each -> each.getKey() + " " + each.getValue())
                          .toList()),
              Text.list(Dropins.folders().stream().map(Path::toString).toList())),
          620);
      setControl(body);
    }

    List<String> ticked() {
      return IntStream.range(0, offers.size())
          .filter(row -> table.getItem(row).getChecked())
          .mapToObj(row -> offers.get(row).id())
          .toList();
    }

    private void read() {
      List<UpdateSite.Offer> found = new ArrayList<>();
      withSite((site, monitor) -> found.addAll(site.offers()));
      show(found);
    }

    private void show(List<UpdateSite.Offer> found) {
      offers.clear();
      offers.addAll(found);
      Tables.fill(
          table,
          found.stream().map(offer -> List.of(offer.name() + "  " + offer.version())).toList());
      Stream.of(table.getItems()).forEach(item -> item.setChecked(true));
      setPageComplete(!found.isEmpty());
    }
  }
}
