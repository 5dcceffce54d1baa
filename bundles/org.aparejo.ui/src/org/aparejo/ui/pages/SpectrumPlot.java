package org.aparejo.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Step;
import org.aparejo.editing.fields.Names;
import org.aparejo.hazard.Seismicity;
import org.aparejo.hazard.Spectrum;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Site;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Latest;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The design spectrum of a site, with the steps to its plateau; or what is missing for one. */
final class SpectrumPlot {
  private static final double LONGEST_PERIOD_S = 4;
  private static final int SAMPLES = 200;
  private static final int MARGIN = 38;
  private static final double TICK_G = 0.2;

  private final Label steps;
  private final Canvas canvas;
  private final Latest latest;
  private Optional<Site> shown = Optional.empty();
  private double[] accelerations = {};

  private record Curve(Text account, double[] accelerations) {}

  SpectrumPlot(Composite parent) {
    Composite column = Widgets.grid(parent, 1, 10, true);
    steps = Widgets.paragraph(column, "");
    canvas = new Canvas(column, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    latest = new Latest(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
  }

  void show(Engine engine, Site site) {
    // Of the site alone, so that it shows while the rest of the house is unfinished.
    House bare = CasaFactory.eINSTANCE.createHouse();
    bare.setSite(EcoreUtil.copy(site));
    bare.getSite().getNeighbours().clear();
    if (shown.filter(before -> EcoreUtil.equals(before, bare.getSite())).isEmpty()) {
      shown = Optional.of(EcoreUtil.copy(bare.getSite()));
      take(new Curve(Words.text("outcome.checking"), new double[0]));
      latest.ask(() -> curve(engine, bare), this::take);
    }
  }

  private static Curve curve(Engine engine, House bare) {
    List<Text> lines = new ArrayList<>();
    double[] accelerations = {};
    try {
      Context context = engine.analyse(Planner.plan(bare));
      Seismicity seismicity = context.get(Seismicity.class);
      seismicity.steps().forEach(step -> lines.add(line(step)));
      lines.add(Words.text("site.zone", seismicity.zone().label()));
      Spectrum spectrum = context.get(Spectrum.class);
      spectrum.basis().stream()
          .filter(step -> !seismicity.steps().contains(step))
          .forEach(step -> lines.add(line(step)));
      lines.add(spectrum.plateau().equation());
      accelerations = sample(spectrum);
    } catch (MissingDataException e) {
      lines.add(e.what());
    } catch (BadInputException e) {
      lines.add(Names.reword(e.problems().get(0).cause(), bare.getSite()));
    }
    return new Curve(Text.join("\n", lines), accelerations);
  }

  private void take(Curve curve) {
    accelerations = curve.accelerations();
    steps.setText(Widgets.literal(Words.of(curve.account())));
    steps.requestLayout();
    canvas.redraw();
  }

  private static Text line(Step step) {
    return Words.text("site.step", step.equation(), step.source());
  }

  private static double[] sample(Spectrum spectrum) throws MissingDataException {
    double[] values = new double[SAMPLES + 1];
    for (int i = 0; i <= SAMPLES; i++) {
      values[i] = spectrum.at(LONGEST_PERIOD_S * i / SAMPLES);
    }
    return values;
  }

  private void paint(GC gc) {
    if (accelerations.length == 0) {
      return;
    }
    int width = canvas.getSize().x - MARGIN - 12;
    int bottom = canvas.getSize().y - 22;
    int ticks = (int) Math.ceil(DoubleStream.of(accelerations).max().orElse(0) / TICK_G + 0.1);
    double pixelsPerG = (bottom - 26) / (ticks * TICK_G);
    gc.drawString("Sa (g)", 0, 0, true);
    for (int i = 0; i <= ticks; i++) {
      int y = bottom - (int) (i * TICK_G * pixelsPerG);
      rule(gc, MARGIN, y, MARGIN + width, y);
      gc.drawString(Words.of(Numbers.fixed(i * TICK_G, 1)), 8, y - 8, true);
    }
    for (int seconds = 0; seconds <= LONGEST_PERIOD_S; seconds++) {
      int x = MARGIN + (int) (width * seconds / LONGEST_PERIOD_S);
      rule(gc, x, 26, x, bottom);
      String figure = seconds < LONGEST_PERIOD_S ? Integer.toString(seconds) : "T (s)";
      gc.drawString(
          figure,
          Math.min(x - 4, MARGIN + width + 10 - gc.stringExtent(figure).x),
          bottom + 3,
          true);
    }
    int[] curve = new int[2 * accelerations.length];
    for (int i = 0; i < accelerations.length; i++) {
      curve[2 * i] = MARGIN + width * i / SAMPLES;
      curve[2 * i + 1] = bottom - (int) (accelerations[i] * pixelsPerG);
    }
    gc.setAntialias(SWT.ON);
    gc.setLineWidth(2);
    gc.setForeground(Palette.ACCENT);
    gc.drawPolyline(curve);
  }

  private static void rule(GC gc, int x1, int y1, int x2, int y2) {
    gc.setAlpha(50);
    gc.drawLine(x1, y1, x2, y2);
    gc.setAlpha(255);
  }
}
