package org.aparejo.ui.ide.prices;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.works.PlanWork;
import org.aparejo.cost.Bill;
import org.aparejo.cost.Budget;
import org.aparejo.cost.PriceDraft;
import org.aparejo.cost.PriceList;
import org.aparejo.cost.PriceWriter;
import org.aparejo.cost.Programme;
import org.aparejo.editing.Records;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;

/**
 * Edits the prices of a house, with the total of its scheme in view, and saves them as a new list.
 */
@NonNullByDefault({})
public final class PriceDialog extends Dialog {
  private static final int WIDTH_PIXELS = 1000;
  private static final int HEIGHT_PIXELS = 400;
  private static final int PAUSE_MS = 200;

  private final HouseSession session;
  private final String baseName;
  private final PriceDraft draft;
  private final List<PricePage> pages = new ArrayList<>();
  private Label total;
  private Label status;

  private PriceDialog(HouseEditor editor, PriceList prices) {
    super(editor.getSite().getShell());
    session = editor.session();
    baseName = editor.getEditorInput().getName().replaceFirst("\\.[^.]*$", "");
    draft = new PriceDraft(prices, works(session));
  }

  /** A list that cannot be read is not opened, or its rows would be lost. */
  public static void open(HouseEditor editor) {
    HouseSession session = editor.session();
    session.flush();
    try {
      new PriceDialog(editor, PriceList.of(session.house(), session.folder())).open();
    } catch (BadInputException e) {
      String why =
          e.problems().stream()
              .limit(10)
              .map(problem -> Words.of(problem.cause()))
              .collect(Collectors.joining("\n"));
      MessageDialog.openError(
          editor.getSite().getShell(),
          "Aparejo",
          Widgets.literal(PriceTexts.of("unreadable", why)));
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(PriceTexts.of("title"));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = Widgets.grid(parent, 1, 8, true);
    Widgets.paragraph(area, PriceTexts.of("about", draft.prices().source()), WIDTH_PIXELS);
    TabFolder tabs = new TabFolder(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH_PIXELS, HEIGHT_PIXELS).applyTo(tabs);
    page(tabs, "items", row -> row.group() == PriceDraft.Group.ITEMS);
    page(tabs, "inputs", row -> row.group() == PriceDraft.Group.INPUTS);
    page(tabs, "rates", row -> row.group() == PriceDraft.Group.RATES);
    total = Widgets.paragraph(area, "", WIDTH_PIXELS);
    total.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Widgets.unthemed(total);
    status = Widgets.paragraph(area, "", WIDTH_PIXELS);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, PriceTexts.of("save"), false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    refresh();
  }

  @Override
  protected void okPressed() {
    // The button may be pressed before it has caught up with the last key.
    if (draft.obstacle().isPresent()) {
      return;
    }
    try {
      Path file =
          PriceWriter.saveNew(
              draft.prices(), session.folder(), baseName + "-" + PriceTexts.of("fileName"));
      session.apply(
          new Field(CasaPackage.Literals.HOUSE__PRICES, List.of(session.house()))
              .set(Optional.of(Records.relative(file, session.folder()))));
      session.say(PriceTexts.of("saved", String.valueOf(file.getFileName())), false);
      super.okPressed();
    } catch (IOException e) {
      MessageDialog.openError(
          getShell(), "Aparejo", Widgets.literal(Words.of(UserFiles.unwritable(e))));
    }
  }

  @Override
  protected void cancelPressed() {
    if (canHandleShellCloseEvent()) {
      super.cancelPressed();
    }
  }

  @Override
  protected boolean canHandleShellCloseEvent() {
    return !draft.isChanged()
        || MessageDialog.openConfirm(getShell(), "Aparejo", PriceTexts.of("discard"));
  }

  private void page(TabFolder tabs, String key, Predicate<PriceDraft.Entry> belongs) {
    pages.add(
        new PricePage(
            tabs,
            key,
            draft,
            draft.entries().stream().filter(belongs).toList(),
            Widgets.deferred(tabs, PAUSE_MS, this::refresh)));
  }

  private void refresh() {
    pages.forEach(PricePage::refresh);
    Bill bill = draft.bill();
    total.setText(
        Widgets.literal(
            bill.works().isEmpty()
                ? PriceTexts.of("noScheme")
                : PriceTexts.of(
                    "total",
                    bill.cost(),
                    new Budget(bill).total(),
                    Programme.of(bill).days(),
                    scheme(session).orElse(""))));
    status.setText(Widgets.literal(draft.obstacle().map(Words::of).orElse(PriceTexts.of("how"))));
    getButton(IDialogConstants.OK_ID).setEnabled(draft.isChanged() && draft.obstacle().isEmpty());
    status.getParent().layout();
  }

  /** The one that is shown, or else the house's first. */
  private static Optional<String> scheme(HouseSession session) {
    return session
        .scheme()
        .or(() -> session.house().getSchemes().stream().findFirst())
        .map(Scheme::getId);
  }

  /** None for a house that contradicts itself. */
  private static List<PlanWork> works(HouseSession session) {
    try {
      return scheme(session).isEmpty()
          ? List.of()
          : session.engine().workKinds().works(Planner.plan(session.house(), scheme(session)));
    } catch (BadInputException contradictory) {
      return List.of();
    }
  }
}
