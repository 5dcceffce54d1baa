package org.aparejo.pictures;

/**
 * An upright picture.
 *
 * @param rgb row by row from the top, as 0xRRGGBB
 * @param unitsWide in the file's own units, which are pixels or points, however far it was reduced
 * @param pages of the file
 */
public record Picture(int width, int height, int[] rgb, double unitsWide, int pages) {
  public double unitsHigh() {
    return unitsWide * height / width;
  }
}
