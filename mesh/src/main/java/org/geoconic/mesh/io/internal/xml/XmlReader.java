package org.geoconic.mesh.io.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geoconic.mesh.io.internal.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of an XML document once, in bounded memory. It takes no DTD, so it expands no
 * entity and opens no other file. Names are given without their prefixes, which need not be
 * declared.
 *
 * <p>Every element that is entered must be left: by {@link #skip}, by {@link #text}, or by calling
 * {@link #nextChild} until it returns false.
 */
public final class XmlReader {
  private static final int DEEPEST = 100;
  private static final int LONGEST_COMPLAINT = 140;

  private final XmlCharacters characters;
  private final XMLStreamReader parser;
  private int depth;

  private XmlReader(XmlCharacters characters, XMLStreamReader parser) {
    this.characters = characters;
    this.parser = parser;
  }

  /** Enters the root element. */
  public static XmlReader open(InputStream in) throws IOException {
    // Always the JDK's parser: these settings are known to make that one safe.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Java's own limit differs between its versions, and this reader has one.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    var characters = XmlCharacters.of(in);
    try {
      var xml = new XmlReader(characters, factory.createXMLStreamReader(characters));
      xml.nextChild();
      return xml;
    } catch (XMLStreamException e) {
      throw malformed(e, 1);
    }
  }

  /** Enters the current element's next child or, if there is none, leaves that element. */
  public boolean nextChild() throws IOException {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
  }

  /** Does as {@link #nextChild()}, and passes over children of any other name. */
  public boolean nextChild(String name) throws IOException {
    while (nextChild()) {
      if (name().equals(name)) {
        return true;
      }
      skip();
    }
    return false;
  }

  /** Leaves the current element. */
  public void skip() throws IOException {
    int inside = depth;
    while (depth >= inside) {
      next();
    }
  }

  /** Leaves the current element, and returns its text without that of its children. */
  public String text() throws IOException {
    return new String(textBytes(), UTF_8);
  }

  /** Returns the {@link #text} in UTF-8. */
  public byte[] textBytes() throws IOException {
    var text = new ByteArrayOutputStream();
    for (int inside = depth; depth >= inside; ) {
      int event = next();
      if (depth == inside
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.writeBytes(parser.getText().getBytes(UTF_8));
      }
    }
    return text.toByteArray();
  }

  /** Returns the name of the element that was just entered. */
  public String name() {
    return unprefixed(parser.getLocalName());
  }

  /** Returns the attributes of the element that was just entered. */
  public Map<String, String> attributes() {
    var all = new LinkedHashMap<String, String>();
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      all.putIfAbsent(unprefixed(parser.getAttributeLocalName(i)), parser.getAttributeValue(i));
    }
    return all;
  }

  public int attributeCount() {
    return parser.getAttributeCount();
  }

  public Optional<String> attribute(String name) {
    return Optional.ofNullable(find(name));
  }

  public String required(String name) throws IOException {
    String value = find(name);
    if (value == null) {
      throw error(FileErrors.quote(name()) + " lacks the attribute " + name);
    }
    return value;
  }

  /** Returns an attribute that must be a finite number. */
  public double number(String name) throws IOException {
    return number(name, required(name));
  }

  /** Parses part of an attribute as a finite number. */
  public double number(String name, String text) throws IOException {
    // Exporters that print in the user's locale write a decimal comma.
    String digits = text.strip().replace(',', '.');
    try {
      double value = JavaDoubleParser.parseDouble(digits);
      // Java alone would take "1f" and "1d".
      if (Double.isFinite(value) && !Character.isLetter(digits.charAt(digits.length() - 1))) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw expected("a finite number", name, text);
    }
    throw expected("a finite number", name, text);
  }

  /** Returns an attribute that must be a whole number from 0 up. */
  public int index(String name) throws IOException {
    String text = required(name);
    try {
      int value = Integer.parseInt(text.strip());
      if (value >= 0) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw expected("a whole number from 0 to " + Integer.MAX_VALUE, name, text);
    }
    throw expected("a whole number from 0 to " + Integer.MAX_VALUE, name, text);
  }

  /** Returns an {@link #index(String)} that may be absent or empty. */
  public int index(String name, int absent) throws IOException {
    String text = find(name);
    return text == null || text.isBlank() ? absent : index(name);
  }

  public int line() {
    return Math.max(1, parser.getLocation().getLineNumber());
  }

  public IOException error(String problem) {
    return new IOException("line " + line() + ": " + problem);
  }

  /** Words a complaint about the text of an attribute. */
  public IOException expected(String what, String name, String text) {
    return error("expected " + what + " for " + name + ", but found " + FileErrors.quote(text));
  }

  private @Nullable String find(String name) {
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      if (unprefixed(parser.getAttributeLocalName(i)).equals(name)) {
        return parser.getAttributeValue(i);
      }
    }
    return null;
  }

  private int next() throws IOException {
    characters.startToken();
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException e) {
      throw malformed(e, line());
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
      throw error("elements are nested deeper than the limit of " + DEEPEST);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private static String unprefixed(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static IOException malformed(XMLStreamException failure, int lastLine) {
    int line = failure.getLocation() == null ? 0 : failure.getLocation().getLineNumber();
    String place = "line " + Math.max(line, lastLine) + ": ";
    if (failure.getNestedException() instanceof IOException cause) {
      return new IOException(place + FileErrors.reason(cause), failure);
    }
    String complaint = FileErrors.reason(failure).replaceFirst("^.*?Message: ", "");
    return new IOException(
        place
            + "the XML is damaged or truncated: "
            + complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT)),
        failure);
  }
}
