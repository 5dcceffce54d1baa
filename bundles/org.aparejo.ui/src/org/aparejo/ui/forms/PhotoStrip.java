package org.aparejo.ui.forms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Records;
import org.aparejo.model.casa.Photo;
import org.aparejo.pictures.Pictures;
import org.aparejo.ui.Images;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;

/** A row of photographs, with a button to add more. */
public final class PhotoStrip {
  private final HouseSession session;
  private final Composite row;
  private final int heightPixels;
  private List<String> shown = List.of();

  /** The adder gives the edit that puts photographs where they belong. */
  public PhotoStrip(
      Composite parent, HouseSession session, int heightPixels, Function<List<Photo>, Edit> adder) {
    this.session = session;
    this.heightPixels = heightPixels;
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(row);
    Widgets.button(row, Words.of("photo.add"), () -> choose(adder));
  }

  public Control control() {
    return row;
  }

  /** Returns whether its size may have changed. */
  public boolean show(List<Photo> photos) {
    List<String> next =
        photos.stream()
            .map(photo -> photo.hashCode() + photo.getPath() + photo.getCaption())
            .toList();
    boolean changed = !next.equals(shown);
    if (changed) {
      shown = next;
      Stream.of(row.getChildren()).skip(1).forEach(Control::dispose);
      photos.forEach(this::add);
      row.requestLayout();
    }
    return changed;
  }

  private void add(Photo photo) {
    Composite card = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
    Label picture = Widgets.label(card, Words.of("photo.missing", String.valueOf(photo.getPath())));
    thumbnail(photo)
        .ifPresent(
            image -> {
              picture.setImage(image);
              picture.addDisposeListener(event -> image.dispose());
            });
    Widgets.label(card, Objects.toString(photo.getCaption(), ""));
    picture.setToolTipText(Words.of("photo.hint"));
    picture.addListener(SWT.MouseDown, event -> session.select(List.of(photo)));
    picture.setMenu(
        Widgets.menu(
                "",
                menu ->
                    menu.add(
                        Widgets.action(
                            Words.of("tree.delete"),
                            true,
                            () -> Deletion.delete(session, List.of(photo)))))
            .createContextMenu(picture));
  }

  private Optional<Image> thumbnail(Photo photo) {
    try {
      Path file = session.keeper().stored().file().resolveSibling(String.valueOf(photo.getPath()));
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      ImageData full = Images.of(Pictures.read(file, 1, 6 * heightPixels));
      int width = Math.max(1, Math.min(3 * heightPixels, full.width * heightPixels / full.height));
      return Optional.of(new Image(row.getDisplay(), full.scaledTo(width, heightPixels)));
    } catch (BadInputException | IllegalArgumentException notAPicture) {
      return Optional.empty();
    }
  }

  private void choose(Function<List<Photo>, Edit> adder) {
    FileDialog dialog = new FileDialog(row.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(Words.of("photo.add"));
    dialog.setFilterExtensions("*.jpg;*.jpeg;*.png;*.JPG;*.JPEG;*.PNG");
    if (dialog.open() == null) {
      return;
    }
    try {
      List<Photo> photos = new ArrayList<>();
      for (String name : dialog.getFileNames()) {
        photos.add(
            Records.photo(
                session.keeper().stored().adopt(Path.of(dialog.getFilterPath()).resolve(name))));
      }
      session.apply(adder.apply(photos));
    } catch (IOException e) {
      session.say(Words.of("photo.notCopied", Words.cause(e)), true);
    }
  }
}
