package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Records;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.retrofit.OptimiseWizard;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** The menu of schemes and prices. */
@NonNullByDefault({})
record RetrofitMenu(HouseEditor editor) {
  void fill(IMenuManager menu) {
    HouseSession session = editor.session();
    House house = session.house();
    boolean chosen = session.scheme().isPresent();
    add(
        menu,
        "retrofit.find",
        true,
        () -> OptimiseWizard.open(editor.getSite().getShell(), session));
    add(
        menu,
        "retrofit.new",
        true,
        () -> {
          editor.showPlan();
          session.applyAndSelect(Structure.add(house, house, CasaPackage.Literals.HOUSE__SCHEMES));
        });
    add(
        menu,
        "retrofit.copy",
        chosen,
        () -> session.applyAndSelect(Structure.copyScheme(house, session.scheme().orElseThrow())));
    add(menu, "retrofit.compare", true, editor::showComparison);
    menu.add(new Separator());

    add(
        menu,
        "retrofit.repair",
        chosen && session.scheme().orElseThrow().getRepair() == null,
        () -> addToScheme(CasaPackage.Literals.SCHEME__REPAIR));
    add(
        menu,
        "retrofit.describe",
        chosen,
        () -> addToScheme(CasaPackage.Literals.SCHEME__REMEDIES));
    menu.add(new Separator());
    add(menu, "retrofit.prices", true, () -> pick(SWT.OPEN).ifPresent(this::usePrices));
    add(menu, "retrofit.example", true, () -> pick(SWT.SAVE).ifPresent(this::copyExample));
  }

  private static void add(IMenuManager menu, String key, boolean enabled, Runnable work) {
    menu.add(Widgets.action(Texts.of(key), enabled, work));
  }

  private void addToScheme(EReference holder) {
    HouseSession session = editor.session();
    session.applyAndSelect(Structure.add(session.house(), session.scheme().orElseThrow(), holder));
  }

  private Optional<Path> pick(int style) {
    FileDialog dialog = Choosers.file(editor.getSite().getShell(), style);
    dialog.setFilterExtensions(
        Widgets.filter(style == SWT.OPEN ? List.of("csv", "xlsx", "txt") : List.of("csv")));
    dialog.setFilterPath(editor.session().folder().toString());
    dialog.setFileName(style == SWT.OPEN ? "" : Texts.of("retrofit.fileName"));
    dialog.setOverwrite(true);
    return Choosers.ask(dialog).map(Path::of);
  }

  private void usePrices(Path file) {
    HouseSession session = editor.session();
    try {
      PriceList.read(file);
      session.apply(
          new Field(CasaPackage.Literals.HOUSE__PRICES, List.of(session.house()))
              .set(Optional.of(Records.relative(file, session.folder()))));
    } catch (BadInputException e) {
      complain(
          e.problems().stream()
              .limit(10)
              .map(problem -> Words.of(problem.in(file.getFileName().toString())))
              .collect(Collectors.joining("\n")));
    }
  }

  private void copyExample(Path file) {
    try {
      UserFiles.replace(
          file, out -> out.write(PriceList.exampleCsv().getBytes(StandardCharsets.UTF_8)));
      usePrices(file);
    } catch (IOException e) {
      complain(Words.of(UserFiles.unwritable(e)));
    }
  }

  private void complain(String why) {
    MessageDialog.openError(editor.getSite().getShell(), "Aparejo", Widgets.literal(why));
  }
}
