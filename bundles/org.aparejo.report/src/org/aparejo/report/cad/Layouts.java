package org.aparejo.report.cad;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;

/** The tabs of a file: its model, and a layout in millimetres for each sheet. */
final class Layouts {
  private final CadFile file;
  private final String dictionary;
  private final String plotStyle;
  private final List<Tab> tabs = new ArrayList<>();

  private record Tab(String name, String handle, Space space, Box paper) {}

  Layouts(CadFile file, Space model) {
    this.file = file;
    dictionary = file.handle();
    plotStyle = file.handle();
    tabs.add(new Tab("Model", file.handle(), model, new Box(0, 0, 594, 420)));
  }

  /** Returns its space, which has only the viewport that stands for the paper itself. */
  Space add(String name, Box paper) {
    Space space = file.space(Space.PAPER + (tabs.size() == 1 ? "" : tabs.size() - 2));
    tabs.add(new Tab(name, file.handle(), space, paper));
    viewport(space, 1, paper.grown(10), paper.centre(), paper.height() + 20);
    return space;
  }

  /**
   * @param number from 1, within its layout
   * @param centre of what it shows
   * @param height of what it shows
   */
  void viewport(Space space, int number, Box onPaper, Point centre, double height) {
    Drafter.onPaper(file, space)
        .start("VIEWPORT", file.handle(), space.handle())
        .add(8, Layers.VIEWPORTS)
        .add(100, "AcDbViewport")
        .inSpace(10, onPaper.centre())
        .add(40, onPaper.width())
        .add(41, onPaper.height())
        .add(68, number)
        .add(69, number)
        .at(12, centre)
        .fixed("13=0 23=0 14=10 24=10 15=10 25=10 16=0 26=0 36=1 17=0 27=0 37=0 42=50 43=0 44=0")
        .add(45, height)
        .fixed("50=0 51=0 72=1000")
        // A drawing's is locked (16384), so that zooming does not lose its scale.
        .add(90, number == 1 ? 32768 : 32768 + 16384)
        .fixed(
            "1= 281=0 71=1 74=0 110=0 120=0 130=0 111=1 121=0 131=0 112=0 122=1 132=0 79=0 146=0");
  }

  /** Zero for a block. */
  String handleOf(Space space) {
    return tabs.stream()
        .filter(tab -> tab.space() == space)
        .map(Tab::handle)
        .findFirst()
        .orElse("0");
  }

  String plotStyle() {
    return plotStyle;
  }

  /** The section of objects. */
  Tags objects() {
    String root = file.handle();
    String groups = file.handle();
    String plotStyles = file.handle();
    Tags tags = new Tags();
    dictionary(tags, "DICTIONARY", root, "0")
        .add(3, "ACAD_GROUP")
        .add(350, groups)
        .add(3, "ACAD_LAYOUT")
        .add(350, dictionary)
        .add(3, "ACAD_PLOTSTYLENAME")
        .add(350, plotStyles);
    dictionary(tags, "DICTIONARY", groups, root);
    dictionary(tags, "DICTIONARY", dictionary, root);
    tabs.forEach(tab -> tags.add(3, tab.name()).add(350, tab.handle()));
    dictionary(tags, "ACDBDICTIONARYWDFLT", plotStyles, root)
        .add(3, "Normal")
        .add(350, plotStyle)
        .add(100, "AcDbDictionaryWithDefault")
        .add(340, plotStyle);
    tags.add(0, "ACDBPLACEHOLDER").add(5, plotStyle).add(330, plotStyles);
    for (int i = 0; i < tabs.size(); i++) {
      layout(tabs.get(i), i, tags);
    }
    return tags;
  }

  private static Tags dictionary(Tags tags, String type, String handle, String owner) {
    return tags.add(0, type).add(5, handle).add(330, owner).fixed("100=AcDbDictionary 281=1");
  }

  private void layout(Tab tab, int order, Tags tags) {
    Point size = new Point(tab.paper().width(), tab.paper().height());
    tags.add(0, "LAYOUT")
        .add(5, tab.handle())
        .add(330, dictionary)
        .fixed("100=AcDbPlotSettings 1= 2=none_device 4= 6= 40=0 41=0 42=0 43=0")
        .add(44, size.x())
        .add(45, size.y())
        .fixed("46=0 47=0 48=0 49=0 140=0 141=0 142=1 143=1")
        // The model's, or else with line weights, at 1:1 and viewports first.
        .add(70, order == 0 ? 1024 : 512 + 128 + 16)
        .fixed("72=1 73=0 74=5 7= 75=16 76=0 77=2 78=300 147=1 148=0 149=0 100=AcDbLayout")
        .add(1, tab.name())
        .add(70, 0)
        .add(71, order)
        .fixed("10=0 20=0")
        .at(11, size)
        .fixed("12=0 22=0 32=0 14=0 24=0 34=0")
        .inSpace(15, size)
        .fixed("146=0 13=0 23=0 33=0 16=1 26=0 36=0 17=0 27=1 37=0 76=0")
        .add(330, tab.space().handle());
  }
}
