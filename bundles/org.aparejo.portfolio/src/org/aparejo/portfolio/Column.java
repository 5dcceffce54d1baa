package org.aparejo.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** The columns of a survey sheet, each with its Spanish name, its English one, and others. */
enum Column {
  HOUSE("casa house vivienda id"),
  MUNICIPALITY("municipio municipality dane"),
  DEPARTMENT("departamento department"),
  SOIL("suelo soil"),
  MICROZONE("microzona microzone"),
  LATITUDE("latitud latitude lat"),
  LONGITUDE("longitud longitude lon"),
  ROOF("cubierta roof techo"),
  QUALITY("calidad workmanship quality"),
  STOREY("piso storey story floor nivel"),
  AREA("area area"),
  DIRECTION("direccion direction sentido"),
  LENGTH("longitud_muro wall_length length pier_length"),
  THICKNESS("espesor thickness"),
  UNIT("unidad unit"),
  FACES("caras_panete plaster_faces plastered_faces plaster"),
  CONFINED("confinado confined"),
  STRUCTURAL_PLASTER("panete_estructural structural_plaster"),
  UNSUPPORTED("sin_apoyo unsupported"),
  STOREYS("pisos storeys stories floors");

  static final Set<Column> REQUIRED =
      Set.of(HOUSE, STOREY, AREA, DIRECTION, LENGTH, THICKNESS, UNIT);
  static final Map<Column, List<String>> NAMES =
      Stream.of(values()).collect(Collectors.toMap(column -> column, column -> column.names));

  private final List<String> names;

  Column(String names) {
    this.names = List.of(names.split(" "));
  }

  Text title() {
    return language -> names.get(language.code().equals(Language.SPANISH.code()) ? 0 : 1);
  }
}
