package org.aparejo.ui.ide.help;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One Markdown page as styled text. A table's row becomes a line, with its first cell in bold. */
@NonNullByDefault({})
final class GuidePage {
  private static final int PICTURE_PIXELS = 760;

  private final StyledText text;
  private final Path folder;
  private final Map<String, Integer> anchors = new HashMap<>();

  GuidePage(Composite parent, String markdown, Path folder, Consumer<String> follow) {
    this.folder = folder;
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(text);
    text.setMargins(16, 8, 16, 8);
    text.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image picture) {
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(
                picture,
                0,
                0,
                picture.getBounds().width,
                picture.getBounds().height,
                event.x,
                event.y,
                event.style.metrics.width,
                event.style.metrics.ascent);
          }
        });
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new org.eclipse.swt.graphics.Point(event.x, event.y));
          Optional.of(offset)
              .filter(at -> at >= 0 && at < text.getCharCount())
              .map(text::getStyleRangeAtOffset)
              .map(style -> style.data)
              .filter(String.class::isInstance)
              .map(String.class::cast)
              .ifPresent(follow);
        });
    children(
        Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown),
        new StyleRange());
  }

  Control control() {
    return text;
  }

  void reveal(String anchor) {
    text.setTopIndex(anchors.getOrDefault(anchor, 0));
  }

  private void children(Node parent, StyleRange style) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof org.commonmark.node.Block || node instanceof TableRow) {
        block(node, (StyleRange) style.clone());
      } else {
        inline(node, (StyleRange) style.clone());
      }
    }
  }

  private void block(Node node, StyleRange style) {
    int line = text.getLineCount() - 1;
    if (node instanceof Heading heading) {
      style.font =
          heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont();
    } else if (node instanceof ListItem || node instanceof TableRow) {
      append("•  ", style);
    } else if (node instanceof IndentedCodeBlock code) {
      appendCode(code.getLiteral(), style);
    } else if (node instanceof FencedCodeBlock code) {
      appendCode(code.getLiteral(), style);
    }
    children(node, style);
    anchors.putIfAbsent(
        text.getLine(line)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d -]", "")
            .replace(' ', '-'),
        line);
    text.append(ending(node));
  }

  private static String ending(Node node) {
    if (node instanceof ListItem) {
      return "";
    }
    return node instanceof Heading
            || node instanceof Paragraph && !(node.getParent() instanceof ListItem)
        ? "\n\n"
        : "\n";
  }

  private void inline(Node node, StyleRange style) {
    if (node instanceof org.commonmark.node.Text words) {
      append(words.getLiteral(), style);
    } else if (node instanceof SoftLineBreak) {
      append(" ", style);
    } else if (node instanceof Code code) {
      appendCode(code.getLiteral(), style);
    } else if (node instanceof org.commonmark.node.Image picture) {
      appendPicture(picture, style);
    } else {
      emphasise(node, style);
      children(node, style);
    }
  }

  private void emphasise(Node node, StyleRange style) {
    if (node instanceof Link link) {
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.data = link.getDestination();
    } else if (node instanceof Emphasis) {
      style.fontStyle |= SWT.ITALIC;
    } else if (node instanceof TableCell && node.getPrevious() != null) {
      append("  —  ", style);
    } else if (node instanceof StrongEmphasis || node instanceof TableCell) {
      style.fontStyle |= SWT.BOLD;
    }
  }

  private void appendPicture(org.commonmark.node.Image link, StyleRange style) {
    try {
      Image picture =
          new Image(text.getDisplay(), folder.resolve(link.getDestination()).toString());
      text.addDisposeListener(event -> picture.dispose());
      int width = Math.min(PICTURE_PIXELS, picture.getBounds().width);
      style.data = picture;
      style.metrics =
          new GlyphMetrics(
              picture.getBounds().height * width / picture.getBounds().width, 0, width);
      append("\ufffc", style);
    } catch (SWTException unreadable) {
      children(link, style);
    }
  }

  private void appendCode(String code, StyleRange style) {
    style.font = JFaceResources.getTextFont();
    append(code, style);
  }

  private void append(String words, StyleRange style) {
    StyleRange range = (StyleRange) style.clone();
    range.start = text.getCharCount();
    range.length = words.length();
    text.append(words);
    text.setStyleRange(range);
  }
}
