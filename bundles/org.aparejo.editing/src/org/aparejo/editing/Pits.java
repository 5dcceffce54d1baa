package org.aparejo.editing;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.casa.SoilPit;

/**
 * Places the pits that were dug beside the foundation. What each showed is left for the engineer to
 * give.
 */
public final class Pits {
  private Pits() {}

  public static Edit dig(Sheet sheet, Point at) {
    return Edit.of(
        "pit",
        () -> {
          SoilPit pit = new Ids(sheet.house()).name(CasaFactory.eINSTANCE.createSoilPit());
          pit.setAt(at.rounded());
          sheet.add(pit);
          return List.of(pit);
        });
  }

  public static Edit addPhotos(SoilPit pit, List<Photo> photos) {
    return Edit.of(
        "add",
        () -> {
          pit.getPhotos().addAll(photos);
          return List.of(pit);
        });
  }
}
