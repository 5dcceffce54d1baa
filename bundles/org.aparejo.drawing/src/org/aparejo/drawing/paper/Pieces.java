package org.aparejo.drawing.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;

/** Measures the panels of a set, each so that it fits a sheet. */
final class Pieces {
  /** A view with more lines than this under it has them in a note, which can run on. */
  private static final int MOST_LINES = 45;

  private final Lettering lettering;
  private final Box area;
  private final double legendRoomMm;
  private final Map<String, Double> legendRowsMm = new HashMap<>();
  private final Map<Panel.View, Picture> pictures = new IdentityHashMap<>();

  Pieces(Lettering lettering, Box area, double legendRoomMm) {
    this.lettering = lettering;
    this.area = area;
    this.legendRoomMm = legendRoomMm;
  }

  /** The chapters of each series that have anything to show. */
  Map<String, List<List<Board.Item>>> of(List<Chapter> chapters) {
    List<List<Panel>> panels =
        chapters.stream()
            .map(chapter -> chapter.panels().stream().flatMap(this::divided).toList())
            .toList();
    plot(
        panels.stream()
            .flatMap(List::stream)
            .filter(Panel.View.class::isInstance)
            .map(Panel.View.class::cast)
            .toList());
    Map<String, List<List<Board.Item>>> series = new LinkedHashMap<>();
    for (int i = 0; i < chapters.size(); i++) {
      int chapter = i;
      List<Board.Item> items =
          panels.get(i).stream()
              .flatMap(this::pieces)
              .map(piece -> new Board.Item(chapter, chapters.get(chapter).numbered(), piece))
              .toList();
      if (!items.isEmpty()) {
        series.computeIfAbsent(chapters.get(i).series(), any -> new ArrayList<>()).add(items);
      }
    }
    return series;
  }

  /** Whether one sheet has room for the legend of them all. */
  boolean legendFits(Stream<Picture> together) {
    Set<String> seen = new HashSet<>();
    return together
            .flatMap(picture -> picture.legend().stream())
            .filter(row -> seen.add(row.words()))
            .mapToDouble(
                row ->
                    legendRowsMm.computeIfAbsent(
                        row.words(), any -> Legend.heightMm(row, lettering)))
            .sum()
        <= legendRoomMm - Legend.HEADING_MM;
  }

  private Stream<Panel> divided(Panel panel) {
    if (panel instanceof Panel.View view
        && view.lines().stream()
                .mapToInt(
                    line ->
                        lettering
                            .wrapped(lettering.read(line), Font.PLAIN, Picture.LEAST_TEXT_MM)
                            .size())
                .sum()
            > MOST_LINES) {
      return Stream.of(
          new Panel.View(view.caption(), view.drawing(), List.of(), view.scales(), view.storey()),
          new Panel.Note(view.caption(), view.lines()));
    }
    return Stream.of(panel);
  }

  /** All floor plans get one scale, so that they can be compared. */
  private void plot(List<Panel.View> views) {
    int floors = 0;
    for (Panel.View view : views) {
      Picture picture = Picture.of(view, view.storey().isPresent() ? floors : 0, lettering, area);
      floors = view.storey().isPresent() ? picture.scale() : floors;
      pictures.put(view, picture);
    }
    for (Panel.View view : views) {
      if (view.storey().isPresent() && pictures.get(view).scale() < floors) {
        pictures.put(view, Picture.of(view, floors, lettering, area));
      }
    }
  }

  private Stream<Piece> pieces(Panel panel) {
    if (panel instanceof Panel.View view) {
      Picture picture = pictures.get(view);
      return legendFits(Stream.of(picture))
          ? Stream.of(picture)
          : Stream.concat(
              Stream.of(Picture.fixed(picture.block())), pieces(Legend.table(picture.legend())));
    }
    Cells cells =
        panel instanceof Panel.Table table
            ? Cells.of(table, lettering)
            : Cells.of((Panel.Note) panel, lettering);
    Listing listing = new Listing(cells, lettering, Font.PLAIN);
    return listing.size() == 0 ? Stream.of() : Stream.of(listing);
  }
}
