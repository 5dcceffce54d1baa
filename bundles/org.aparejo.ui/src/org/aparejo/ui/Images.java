package org.aparejo.ui;

import org.aparejo.pictures.Picture;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Pictures as SWT has them. */
public final class Images {
  private Images() {}

  public static ImageData of(Picture picture) {
    ImageData data =
        new ImageData(
            picture.width(), picture.height(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
    for (int y = 0; y < picture.height(); y++) {
      data.setPixels(0, y, picture.width(), picture.rgb(), y * picture.width());
    }
    return data;
  }
}
