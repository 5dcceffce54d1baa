package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.core.works.Detail;

/** Numbers the details of a set in the order in which they are first called out. */
final class Details {
  private final int firstSheet;
  private final List<String> titles = new ArrayList<>();
  private final List<DrawingSheet.View> views = new ArrayList<>();

  Details(int firstSheet) {
    this.firstSheet = firstSheet;
  }

  /** With the sheet that it is on, such as D2/R-3. */
  String reference(Detail detail) {
    String title = detail.title().in(Language.ENGLISH);
    if (!titles.contains(title)) {
      titles.add(title);
      views.add(DetailView.of("D" + titles.size(), detail));
    }
    int index = titles.indexOf(title);
    return "D" + (index + 1) + "/R-" + (firstSheet + index / DrawingSheet.Kind.DETAILS.places());
  }

  List<DrawingSheet.View> views() {
    return List.copyOf(views);
  }
}
