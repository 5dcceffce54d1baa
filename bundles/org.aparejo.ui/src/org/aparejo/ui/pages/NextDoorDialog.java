package org.aparejo.ui.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.visit.NextDoor;
import org.aparejo.hazard.Municipality;
import org.aparejo.model.casa.House;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Latest;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows what would come from the house next door, and takes what is ticked. */
@NonNullByDefault({})
public final class NextDoorDialog extends Dialog {
  private static final int WIDTH_PIXELS = 660;

  private final HouseSession session;
  private final NextDoor nextDoor;
  private final List<NextDoor.Offer> offers;
  private Table table;

  private NextDoorDialog(Shell parent, HouseSession session, NextDoor nextDoor) {
    super(parent);
    this.session = session;
    this.nextDoor = nextDoor;
    offers = nextDoor.offers();
  }

  /** Asks for the other house's file first. */
  static void choose(Shell parent, HouseSession session) {
    session.flush();
    FileDialog chooser = Choosers.file(parent, SWT.OPEN);
    chooser.setText(Texts.of("nextDoor.choose"));
    chooser.setFilterPath(session.folder().toString());
    chooser.setFilterExtensions(new String[] {Widgets.filter(List.of("casa"))});
    String name = chooser.open();
    if (name != null) {
      open(parent, session, Path.of(name));
    }
  }

  /** Reads the file off the UI thread, and then opens. */
  public static void open(Shell parent, HouseSession session, Path file) {
    if (UserFiles.areSame(file, session.keeper().stored().file())) {
      tell(parent, Texts.of("nextDoor.same"));
      return;
    }
    Engine engine = session.engine();
    new Latest(parent)
        .<Runnable>ask(
            () -> {
              try {
                House other = engine.open(file).house();
                return () -> offer(parent, session, other, file.getFileName().toString());
              } catch (BadInputException e) {
                Text cause = e.problems().get(0).cause();
                return () ->
                    tell(parent, Texts.of("nextDoor.unreadable", file.getFileName(), cause));
              }
            },
            Runnable::run);
  }

  private static void offer(Shell parent, HouseSession session, House other, String fileName) {
    String name = Objects.toString(other.getName(), "");
    NextDoor nextDoor =
        new NextDoor(
            session.house(),
            other,
            name.isBlank() ? fileName : name + " (" + fileName + ")",
            ChecklistPage.questions(session),
            code -> Municipality.withCode(code).map(town -> town.name() + " " + code).orElse(code));
    if (nextDoor.offers().isEmpty()) {
      tell(parent, Texts.of("nextDoor.nothing", nextDoor.source()));
    } else {
      new NextDoorDialog(parent, session, nextDoor).open();
    }
  }

  private static void tell(Shell parent, String message) {
    MessageDialog.openInformation(parent, Texts.of("nextDoor.title"), Widgets.literal(message));
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Texts.of("nextDoor.title"));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite body = Widgets.grid(parent, 1, 12, true);
    Widgets.paragraph(body, Texts.of("nextDoor.hint", nextDoor.source()), WIDTH_PIXELS);
    List<Text> warnings = nextDoor.warnings();
    if (!warnings.isEmpty()) {
      Label warning =
          Widgets.paragraph(
              body, Texts.of("nextDoor.warning", Text.join(" ", warnings)), WIDTH_PIXELS);
      Widgets.unthemed(warning);
      warning.setForeground(Palette.colour(Verdict.FAIL));
    } else if (nextDoor.distanceM().isEmpty()) {
      Widgets.paragraph(body, Texts.of("nextDoor.unplaced"), WIDTH_PIXELS);
    }
    table = new Table(body, SWT.CHECK | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH_PIXELS, 240).applyTo(table);
    for (String key : List.of("item", "theirs", "ours")) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(Texts.of("column." + key));
      column.setWidth(WIDTH_PIXELS / 3 - 4);
    }
    for (NextDoor.Offer offer : offers) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setText(
          Stream.of(offer.what(), offer.theirs(), offer.ours().orElse(Text.EMPTY))
              .map(Words::of)
              .toArray(String[]::new));
      row.setChecked(offer.ours().isEmpty() && warnings.isEmpty());
    }
    Label explanation = Widgets.paragraph(body, "\n\n", WIDTH_PIXELS);
    table.addListener(
        SWT.Selection,
        event -> {
          NextDoor.Offer offer = offers.get(table.indexOf((TableItem) event.item));
          explanation.setText(Widgets.literal(Words.of(offer.explanation())));
          getButton(IDialogConstants.OK_ID).setEnabled(!ticked().isEmpty());
        });
    return body;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, Texts.of("nextDoor.take"), true)
        .setEnabled(!ticked().isEmpty());
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    session.apply(NextDoor.take(ticked()));
    super.okPressed();
  }

  private List<NextDoor.Offer> ticked() {
    return IntStream.range(0, offers.size())
        .filter(index -> table.getItem(index).getChecked())
        .mapToObj(offers::get)
        .toList();
  }
}
