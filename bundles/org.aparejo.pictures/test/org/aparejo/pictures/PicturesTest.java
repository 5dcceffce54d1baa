package org.aparejo.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
  @TempDir Path folder;

  /** 64 by 32 and white, with its top left eighth black. */
  private Path photograph(int orientation) throws IOException {
    int[] rgb =
        IntStream.range(0, 64 * 32).map(i -> i % 64 < 16 && i / 64 < 16 ? 0 : 0xffffff).toArray();
    byte[] jpeg = Pictures.jpeg(new Picture(64, 32, rgb, 64, 1));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(jpeg, 0, 2);
    out.write(
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a00000008"
                    + "0001"
                    + "011200030000000100"
                    + "0"
                    + orientation
                    + "0000"
                    + "00000000"));
    out.write(jpeg, 2, jpeg.length - 2);
    return Files.write(folder.resolve("a.jpg"), out.toByteArray());
  }

  private static boolean isDark(Picture picture, boolean right, boolean bottom) {
    return (picture
                .rgb()[
                (bottom ? picture.height() - 3 : 2) * picture.width()
                    + (right ? picture.width() - 3 : 2)]
            & 255)
        < 100;
  }

  /** The corner where the first stored pixel belongs, by the EXIF standard's table. */
  @ParameterizedTest
  @CsvSource({
    "1,64,false,false",
    "2,64,true,false",
    "3,64,true,true",
    "4,64,false,true",
    "5,32,false,false",
    "6,32,true,false",
    "7,32,true,true",
    "8,32,false,true"
  })
  void aPhotographStandsUpright(int orientation, int width, boolean right, boolean bottom)
      throws Exception {
    Picture picture = Pictures.read(photograph(orientation), 1, 100);
    assertThat(picture.width()).isEqualTo(width);
    assertThat(
            List.of(
                isDark(picture, right, bottom),
                isDark(picture, !right, bottom),
                isDark(picture, right, !bottom)))
        .containsExactly(true, false, false);
  }

  @Test
  void aReducedPictureKeepsItsUnitsAndWhatIsClearIsWhite() throws Exception {
    Path file = folder.resolve("a.png");
    ImageIO.write(new BufferedImage(400, 200, BufferedImage.TYPE_INT_ARGB), "png", file.toFile());
    Picture picture = Pictures.read(file, 1, 100);
    assertThat(List.of(picture.width(), picture.unitsWide(), picture.unitsHigh(), picture.rgb()[0]))
        .containsExactly(100, 400.0, 200.0, 0xffffff);
  }

  @Test
  void aPageOfAPdfIsInPoints() throws Exception {
    Path file = folder.resolve("a.pdf");
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage());
      document.addPage(new PDPage(new PDRectangle(600, 300)));
      try (PDPageContentStream content = new PDPageContentStream(document, document.getPage(1))) {
        content.addRect(0, 0, 100, 100);
        content.fill();
      }
      document.save(file.toFile());
    }
    Picture picture = Pictures.read(file, 2, 300);
    assertThat(
            List.of(
                picture.unitsWide(),
                picture.pages(),
                isDark(picture, false, true),
                isDark(picture, false, false)))
        .containsExactly(600.0, 2, true, false);
    assertThatThrownBy(() -> Pictures.read(file, 3, 300)).hasMessageContaining("no page 3");
    assertThatThrownBy(() -> Pictures.read(Files.writeString(file, "%PDF-1.4 cut"), 1, 300))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> Pictures.read(Files.writeString(file, "words"), 1, 300))
        .hasMessageContaining("not a JPEG");
  }
}
