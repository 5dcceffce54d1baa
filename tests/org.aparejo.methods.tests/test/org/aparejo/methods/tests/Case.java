package org.aparejo.methods.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.testing.Houses;
import org.aparejo.testing.Redrawing;

/** A house as the text of its file, to be changed a little and put to one method. */
record Case(
    String method,
    String xml,
    UnaryOperator<Point> move,
    double workmanship,
    List<String> accepted) {
  private static final String STEEL =
      " stirrup='2' stirrupSpacing='0.2' endSpacing='0.1' concreteStrength='21' steelYield='420'/>";
  private static final String SECTIONS =
      "<section id='C' width='0.15' depth='0.15' bars='4' bar='3'"
          + STEEL
          + "<section id='B' width='0.15' depth='0.2' bars='4' bar='3'"
          + STEEL
          + "<section id='F' width='0.3' depth='0.3' bars='6' bar='4'"
          + STEEL
          + "<foundation section='F' undersideDepth='0.6'/>";

  static Case of(String method, String... parts) {
    return new Case(
        method,
        Houses.SITE + Houses.MASONRIES + String.join("", parts),
        point -> point,
        1,
        List.of());
  }

  /** As {@link Houses#rooms}. */
  static Case rooms(String method, int storeys, boolean confined) {
    return of(method, Houses.rooms(storeys, confined));
  }

  /**
   * With f'm = 4 MPa, a live load of 2 kPa, and sections C, B and F for columns, tie beams and
   * foundation.
   */
  Case designed() {
    return of(
        xml.replace(
                    "density='18'",
                    "density='18' strength='4' shearStrength='0.3' unitStrength='17' mortar='S'")
                .replace("width='0.15' depth='0.15' bars='4'", "section='C'")
                .replace("<wall ", "<wall tieBeam='true' tieBeamSection='B' ")
                .replace("<slab ", "<slab liveLoad='2' span='4' thickness='0.2' support='simple' ")
                .replace("<opening ", "<opening lintel='true' ")
            + SECTIONS);
  }

  Case by(String other) {
    return new Case(other, xml, move, workmanship, accepted);
  }

  Case worked(double cq) {
    return new Case(method, xml, move, cq, accepted);
  }

  /** Wherever the old text stands. */
  Case with(String old, String changed) {
    assertThat(xml).contains(old);
    return of(xml.replace(old, changed));
  }

  /**
   * Sets attributes, such as {@code thickness=0.1}, of the parts whose ids match. An empty value
   * takes one away.
   */
  Case set(String ids, String... attributes) {
    String changed = xml;
    for (String attribute : attributes) {
      String[] pair = attribute.split("=", -1);
      String given = pair[1].isEmpty() ? "" : " " + pair[0] + "='" + pair[1] + "'";
      changed =
          Pattern.compile("(<\\w+)([^<>]* id='(?:" + ids + ")'[^<>]*)")
              .matcher(changed)
              .replaceAll(
                  tag ->
                      tag.group(1)
                          + given
                          + tag.group(2).replaceAll(" " + pair[0] + "='[^']*'", ""));
    }
    assertThat(xml).containsPattern(" id='(" + ids + ")'");
    return of(changed);
  }

  /** Puts more parts into the one with this id. */
  Case in(String id, String... parts) {
    assertThat(xml).contains(" id='" + id + "'");
    return of(xml.replaceFirst(" id='" + id + "'[^<>]*>", "$0" + String.join("", parts)));
  }

  Case and(String... parts) {
    return of(xml + String.join("", parts));
  }

  Case scheme(String... measures) {
    return and("<scheme id='R'>" + String.join("", measures) + "</scheme>");
  }

  /** To an item of the method's own checklist. */
  Case answered(String item, String verdict) {
    return and(
        "<answer checklist='%s' item='%s' verdict='%s'/>"
            .formatted(method.split("-")[0], item, verdict));
  }

  /** Stretches the 4 m square to these sides. */
  Case sized(double widthM, double depthM) {
    return mapped(point -> new Point(point.x() * widthM / 4, point.y() * depthM / 4));
  }

  Case mapped(UnaryOperator<Point> other) {
    return new Case(method, xml, other, workmanship, accepted);
  }

  /** With these lenient readings accepted. */
  Case accepting(String... readings) {
    return new Case(method, xml, move, workmanship, List.of(readings));
  }

  House house() {
    House house = Redrawing.mapped(Houses.parse(Houses.xml(xml).replace("casa:1", "casa:2")), move);
    house.setWorkmanship(workmanship);
    house.getAcceptedReadings().addAll(accepted);
    return house;
  }

  /** After the scheme, if there is one. */
  Context context() throws BadInputException {
    House house = house();
    return Methods.ENGINE.analyse(
        Planner.plan(house, house.getSchemes().stream().findFirst().map(Scheme::getId)));
  }

  /** The rule's findings whose place starts so, after the scheme if there is one. */
  Said rule(String id, String place) {
    House house = house();
    try {
      List<Finding> findings = Methods.findings(house, List.of(method));
      assertThat(findings).noneMatch(finding -> finding.verdict() == Verdict.ERROR);
      return new Said(
          findings.stream()
              .filter(finding -> finding.rule().id().equals(id))
              .filter(finding -> finding.place().in(Language.ENGLISH).startsWith(place))
              .toList());
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e);
    }
  }

  Said rule(String id) {
    return rule(id, "");
  }

  Said item(String number) {
    return rule("item-" + number);
  }

  private Case of(String changed) {
    return new Case(method, changed, move, workmanship, accepted);
  }
}
