package org.aparejo.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.model.internal.Texts;
import org.aparejo.model.validation.Limits;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reads XML into tags. EMF's own loader is not used: it follows {@code href}s, schema locations and
 * namespaces to other files and hosts, and keeps no lines.
 */
@NonNullByDefault({})
final class XmlReader extends DefaultHandler2 {
  private static final int MOST_DEPTH = 16;
  private static final Pattern ROOT_END = Pattern.compile("</(\\w{1,40}:)?House\\s*+>");
  private static final Set<String> BOOKKEEPING =
      Set.of("http://www.omg.org/XMI", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

  private final Deque<Tag> open = new ArrayDeque<>();
  private final int skippedLines;
  private Locator locator = new LocatorImpl();
  private Tag root;
  private boolean rootClosed;
  private int objects;
  private int storeys;
  private int walls;

  private XmlReader(int skippedLines) {
    this.skippedLines = skippedLines;
  }

  static @NonNull Tag read(@NonNull String xml) throws BadInputException {
    // XML allows nothing before its declaration, but a pasted file often has a blank line there.
    String body = xml.stripLeading();
    String skipped = xml.substring(0, xml.length() - body.length());
    XmlReader reader = new XmlReader((int) (skipped + ".").lines().count() - 1);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
      parser.parse(new InputSource(new StringReader(body)), reader);
      return reader.root;
    } catch (SAXParseException e) {
      throw reader.malformed(e, body);
    } catch (SAXException e) {
      if (e.getException() instanceof BadInputException refusal) {
        throw refusal;
      }
      throw reader.malformed(new SAXParseException(e.getMessage(), reader.locator), body);
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    // Reported before the parser reads an entity or fetches anything.
    throw refuse(Texts.of("xml.doctype"));
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    count(name);
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!BOOKKEEPING.contains(attributes.getURI(i))) {
        values.put(attributes.getQName(i), attributes.getValue(i));
      }
    }
    Tag tag = new Tag(namespace, name, line(), values, new ArrayList<>());
    if (open.isEmpty()) {
      root = tag;
      try {
        // Before anything else, since a newer format may have other limits and content.
        Formats.CURRENT.versionOf(tag);
      } catch (BadInputException e) {
        throw new SAXException(e);
      }
    } else {
      open.peek().children().add(tag);
    }
    open.push(tag);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) {
    open.pop();
    rootClosed = open.isEmpty();
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (!new String(text, start, length).isBlank()) {
      throw refuse(Texts.of("xml.text", open.peek().name()));
    }
  }

  private void count(String name) throws SAXException {
    if (name.equals("storey") && ++storeys > Limits.STOREYS) {
      throw refuse(Texts.of("limit.storeys", Limits.STOREYS));
    }
    if (name.equals("wall") && ++walls > Limits.WALLS) {
      throw refuse(Texts.of("limit.walls", Limits.WALLS));
    }
    if (++objects > Limits.OBJECTS || open.size() > MOST_DEPTH) {
      throw refuse(Texts.of("limit.objects", Limits.OBJECTS, MOST_DEPTH));
    }
  }

  private int line() {
    return locator.getLineNumber() + skippedLines;
  }

  private SAXException refuse(Text cause) {
    return new SAXException(new BadInputException(Problem.onLine(line(), cause)));
  }

  /** The parser words its complaint when it throws, so each language takes a reading of its own. */
  private static String complaint(String body, Language language) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      // English is the parser's root language; asked for by name, it falls back on the system's.
      parser.setProperty(
          "http://apache.org/xml/properties/locale",
          language.code().equals(Language.ENGLISH.code())
              ? Locale.ROOT
              : Locale.forLanguageTag(language.code()));
      parser.parse(new InputSource(new StringReader(body)), new DefaultHandler2());
      return "";
    } catch (SAXException | IOException | ParserConfigurationException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private BadInputException malformed(SAXParseException e, String body) {
    Text cause;
    if (!body.startsWith("<")) {
      cause = Texts.of("xml.notXml");
    } else if (!rootClosed && !ROOT_END.matcher(body).find()) {
      cause = Texts.of("xml.cut");
    } else {
      cause =
          Texts.of(
              "xml.malformed", e.getColumnNumber(), (Text) language -> complaint(body, language));
    }
    int line = e.getLineNumber() > 0 ? e.getLineNumber() : (int) body.lines().count();
    return new BadInputException(Problem.onLine(line + skippedLines, cause));
  }
}
