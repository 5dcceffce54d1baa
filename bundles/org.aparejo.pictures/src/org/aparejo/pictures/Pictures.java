package org.aparejo.pictures;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/** Reads JPEG, PNG, GIF, BMP, TIFF and PDF files, telling them apart by their content. */
public final class Pictures {
  private static final long MOST_PIXELS = 400_000_000;
  private static final int UPRIGHT = 1;

  /** Held, or its level would be collected with it. */
  private static final Logger PDF_LOG = Logger.getLogger("org.apache.pdfbox");

  private static final Logger FONT_LOG = Logger.getLogger("org.apache.fontbox");

  static {
    prepare();
  }

  private Pictures() {}

  /**
   * Before any use of AWT or PDFBox: no window may open, and no talk of fallback fonts may reach
   * the terminal.
   */
  public static void prepare() {
    System.setProperty("java.awt.headless", "true");
    PDF_LOG.setLevel(java.util.logging.Level.OFF);
    FONT_LOG.setLevel(java.util.logging.Level.OFF);
  }

  /**
   * @param page of a PDF, from 1
   * @param longestSide in pixels; a larger picture is reduced as it is read
   */
  public static Picture read(Path file, int page, int longestSide) throws BadInputException {
    try (InputStream in = UserFiles.open(file)) {
      return isPdf(in) ? page(file, page, longestSide) : photograph(file, longestSide);
    } catch (InvalidPasswordException e) {
      throw refusal("locked");
    } catch (IOException | RuntimeException e) {
      // The decoders throw all kinds of things at a damaged file.
      throw refusal("damaged");
    }
  }

  /** As a JPEG file. */
  public static byte[] jpeg(Picture picture) throws IOException {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, picture.width(), picture.height(), picture.rgb(), 0, picture.width());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (var stream = new javax.imageio.stream.MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "jpeg", stream);
    }
    return out.toByteArray();
  }

  private static boolean isPdf(InputStream in) throws IOException {
    return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).contains("%PDF-");
  }

  private static Picture page(Path file, int page, int longestSide)
      throws IOException, BadInputException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      if (page < 1 || page > document.getNumberOfPages()) {
        throw refusal("noPage", page, document.getNumberOfPages());
      }
      PDRectangle box = document.getPage(page - 1).getCropBox();
      float scale = longestSide / Math.max(box.getWidth(), box.getHeight());
      PDFRenderer renderer = new PDFRenderer(document);
      renderer.setSubsamplingAllowed(true);
      return upright(
          renderer.renderImage(page - 1, scale), UPRIGHT, 1 / scale, document.getNumberOfPages());
    }
  }

  private static Picture photograph(Path file, int longestSide)
      throws IOException, BadInputException {
    try (InputStream in = Files.newInputStream(file);
        ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (!readers.hasNext()) {
        throw refusal("foreign");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(stream, true, true);
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
          throw refusal("huge", MOST_PIXELS / 1_000_000);
        }
        int step =
            (Math.max(reader.getWidth(0), reader.getHeight(0)) + longestSide - 1) / longestSide;
        ImageReadParam reduced = reader.getDefaultReadParam();
        reduced.setSourceSubsampling(step, step, 0, 0);
        return upright(reader.read(0, reduced), orientation(file), step, 1);
      } finally {
        reader.dispose();
      }
    }
  }

  /** EXIF's number, from 1 to 8. A picture whose data cannot be read is taken as it is. */
  private static int orientation(Path file) {
    try {
      return ImageMetadataReader.readMetadata(file.toFile())
          .getDirectoriesOfType(ExifIFD0Directory.class)
          .stream()
          .flatMap(
              exif ->
                  Optional.ofNullable(exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION)).stream())
          .findFirst()
          .orElse(UPRIGHT);
    } catch (ImageProcessingException | IOException e) {
      return UPRIGHT;
    }
  }

  private static Picture upright(
      BufferedImage image, int orientation, double unitsPerPixel, int pages) {
    boolean sideways = Set.of(5, 6, 7, 8).contains(orientation);
    boolean fromRight = Set.of(2, 3, 6, 7).contains(orientation);
    boolean fromBelow = Set.of(3, 4, 7, 8).contains(orientation);
    int width = sideways ? image.getHeight() : image.getWidth();
    int height = sideways ? image.getWidth() : image.getHeight();
    int[] stored =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    int[] rgb = new int[stored.length];
    Arrays.setAll(
        rgb,
        i -> {
          int x = fromRight ? width - 1 - i % width : i % width;
          int y = fromBelow ? height - 1 - i / width : i / width;
          return onWhite(stored[sideways ? x * height + y : y * width + x]);
        });
    return new Picture(width, height, rgb, width * unitsPerPixel, pages);
  }

  private static int onWhite(int argb) {
    int alpha = argb >>> 24;
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      rgb |= (255 - (255 - (argb >> shift & 255)) * alpha / 255) << shift;
    }
    return rgb;
  }

  private static BadInputException refusal(String key, Object... arguments) {
    return new BadInputException(Problem.onLine(0, Texts.of(key, arguments)));
  }
}
