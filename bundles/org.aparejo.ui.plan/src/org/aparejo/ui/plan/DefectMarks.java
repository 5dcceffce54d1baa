package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.summary.DefectList;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.tools.SelectTool;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Look;
import org.aparejo.ui.session.Outcome;
import org.aparejo.ui.views.DefectSign;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MouseEvent;
import org.eclipse.draw2d.MouseListener;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** The numbered signs of the storey's defects, over the plan. A click on one chooses its defect. */
@NonNullByDefault({})
public final class DefectMarks {
  /** A sign stands this far from its place, so that the wall under it can still be picked. */
  private static final int ASIDE_PIXELS = 26;

  private static final int DIRECTIONS = 8;
  private static final int RINGS = 3;

  private final DrawingViewer viewer;
  private final HouseSession session;
  private final IFigure layer;
  private final List<Sign> signs = new ArrayList<>();
  private DefectList defects = DefectList.EMPTY;
  private Optional<DefectList.Row> chosen = Optional.empty();

  private DefectMarks(DrawingViewer viewer, HouseSession session) {
    this.viewer = viewer;
    this.session = session;
    layer =
        LayerManager.Helper.find(viewer.getRootEditPart()).getLayer(LayerConstants.HANDLE_LAYER);
  }

  /** They follow the session for as long as the viewer lives. */
  static void showOn(DrawingViewer viewer, HouseSession session) {
    DefectMarks marks = new DefectMarks(viewer, session);
    viewer.watch(viewer.getControl(), marks::place);
    session.follow(viewer.getControl(), changed -> marks.refresh());
    viewer.setProperty(DefectMarks.class.getName(), marks);
    marks.refresh();
  }

  public static DefectMarks of(DrawingViewer viewer) {
    return (DefectMarks) viewer.getProperty(DefectMarks.class.getName());
  }

  /** The pixel at the middle of each sign, by its number. */
  public Map<Integer, Point> centres() {
    return signs.stream()
        .collect(Collectors.toMap(sign -> sign.mark().number(), sign -> sign.centre));
  }

  /** While the house is being checked the last ones stay, or they would blink at every edit. */
  private void refresh() {
    if (session.outcome() != Outcome.CHECKING) {
      defects = session.outcome().defects();
      chosen = session.defect();
    }
    String storey = session.drawnStorey().map(PlanStorey::id).orElse("");
    List<DefectList.Row> rows =
        defects.rows().stream()
            .filter(row -> row.mark().filter(mark -> mark.storey().equals(storey)).isPresent())
            .filter(row -> isMarking(session.look()) || chosen.equals(Optional.of(row)))
            .toList();
    while (signs.size() > rows.size()) {
      layer.remove(signs.remove(signs.size() - 1));
    }
    for (int i = 0; i < rows.size(); i++) {
      if (i == signs.size()) {
        signs.add(new Sign());
        // Under the selection's grips and the legend.
        layer.add(signs.get(i), 0);
      }
      signs.get(i).show(rows.get(i), chosen.equals(Optional.of(rows.get(i))));
    }
    place();
  }

  /** The plain plan is for drawing, and the others have figures of their own. */
  private static boolean isMarking(Look look) {
    return look.kind() == Look.Kind.COUNTED || look.kind() == Look.Kind.VERDICT;
  }

  private void place() {
    List<Point> taken = new ArrayList<>();
    for (Sign sign : signs) {

      Point foot = new Point(viewer.lens().x(sign.mark().at()), viewer.lens().y(sign.mark().at()));
      Point centre =
          IntStream.range(0, DIRECTIONS * RINGS)
              .mapToObj(i -> beside(foot, i))
              .filter(
                  spot ->
                      taken.stream()
                          .allMatch(other -> other.getDistance(spot) > 2 * DefectSign.RADIUS))
              .findFirst()
              .orElse(beside(foot, 0));
      taken.add(centre);
      sign.place(foot, centre);
    }
  }

  /** The diagonals come first, since most walls run along the axes. */
  private static Point beside(Point foot, int attempt) {
    int turn = attempt % DIRECTIONS;
    double angle = Math.toRadians(90 * turn + (turn < DIRECTIONS / 2 ? -45 : 0));
    int reach = ASIDE_PIXELS * (1 + attempt / DIRECTIONS);
    return foot.getTranslated((int) (reach * Math.cos(angle)), (int) (reach * Math.sin(angle)));
  }

  private final class Sign extends Figure {
    private final org.eclipse.draw2d.Label tip = new org.eclipse.draw2d.Label();
    private DefectList.Row row;
    private List<Object> looks = List.of();
    private boolean isChosen;
    private Point foot;
    private Point centre;

    Sign() {
      addMouseListener(
          new MouseListener.Stub() {
            @Override
            public void mousePressed(MouseEvent event) {
              if (event.button == 1) {
                event.consume();
                if (session.outcome() != Outcome.CHECKING) {
                  session.choose(row);
                }
              }
            }
          });
    }

    DefectList.Mark mark() {
      return row.mark().orElseThrow();
    }

    void show(DefectList.Row shown, boolean chosenNow) {
      row = shown;
      isChosen = chosenNow;
      List<Object> next = List.of(mark().number(), row.finding().verdict(), isChosen);
      if (!next.equals(looks)) {
        looks = next;
        repaint();
      }
    }

    void place(Point at, Point aside) {
      foot = at;
      centre = aside;
      Rectangle all = new Rectangle(at, aside);
      extent().ifPresent(line -> all.union(line.getBounds()));
      setBounds(all.expand(DefectSign.RADIUS + 6, DefectSign.RADIUS + 1));
    }

    /** Of the chosen defect, such as the width of a bay or the pier that hangs. */
    private Optional<PointList> extent() {
      return row.part()
          .place()
          .filter(any -> isChosen)
          .map(line -> viewer.lens().pixels(List.of(line.from(), line.to())));
    }

    @Override
    public IFigure getToolTip() {
      tip.setText(Words.of(row.finding().rule().title()));
      return tip;
    }

    /** A drawing tool works through it. */
    @Override
    public boolean containsPoint(int x, int y) {
      return Math.hypot(x - centre.x, y - centre.y) <= DefectSign.RADIUS
          && viewer.getEditDomain().getActiveTool() instanceof SelectTool;
    }

    @Override
    protected void paintFigure(Graphics graphics) {
      Verdict verdict = row.finding().verdict();
      graphics.setAntialias(SWT.ON);
      graphics.setForegroundColor(Palette.colour(verdict));
      graphics.setBackgroundColor(Palette.colour(verdict));
      graphics.drawLine(foot, centre);
      graphics.fillOval(foot.x - 3, foot.y - 3, 6, 6);
      graphics.setLineWidth(3);
      graphics.setLineStyle(SWT.LINE_DASH);
      extent().ifPresent(graphics::drawPolyline);
      DefectSign.paint(graphics, centre.x, centre.y, mark().number(), verdict, isChosen);
    }
  }
}
