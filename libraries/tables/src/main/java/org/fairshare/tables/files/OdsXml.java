package org.fairshare.tables.files;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.poi.util.XMLHelper;

/** The XML of an ods file, read by its local names, and within the limits of a file. */
final class OdsXml extends StreamReaderDelegate {
  /** More than any limit, and too little to overflow a sum. */
  private static final int HUGE = 100_000_000;

  private static final int DEEPEST = 1_000;

  private final RowLengthGuard guard;
  private int depth;

  /** Zero outside a row. A cell can hold a table of its own. */
  private int depthOfRow;

  OdsXml(InputStream content) throws XMLStreamException {
    guard = new RowLengthGuard(content, FileLimits.ROW_XML_BYTES);
    setParent(XMLHelper.newXMLInputFactory().createXMLStreamReader(guard));
  }

  @Override
  public int next() throws XMLStreamException {
    int event = super.next();
    if (event == START_ELEMENT && ++depth > DEEPEST) {
      throw new XMLStreamException("The elements are nested too deeply.");
    }
    if (event == START_ELEMENT && depthOfRow == 0 && is("table-row")) {
      depthOfRow = depth;
    }
    if (event == END_ELEMENT) {
      depth--;
      if (depthOfRow == 0 || depth < depthOfRow) {
        depthOfRow = 0;
        guard.rowEnded();
      }
      if (guard.bytes() > FileLimits.UNPACKED_BYTES) {
        throw FileLimits.tooLargeUnpacked();
      }
    }
    return event;
  }

  /** Moves to the start of the next element. False if its parent ends first. */
  boolean nextChild() throws XMLStreamException {
    int event;
    do {
      event = next();
    } while (event != START_ELEMENT && event != END_ELEMENT);
    return event == START_ELEMENT;
  }

  /** Moves from the start of an element to its end. */
  void skip() throws XMLStreamException {
    while (nextChild()) {
      skip();
    }
  }

  boolean is(String name) {
    return getLocalName().equals(name);
  }

  /** The empty text if there is none. */
  String attribute(String name) {
    return requireNonNullElse(getAttributeValue(null, name), "");
  }

  /** An attribute that says how many, and is 1 if it is left out. */
  int count(String name) {
    String text = attribute(name);
    return text.isEmpty() ? 1 : (int) Math.max(1, Math.min(Long.parseLong(text), HUGE));
  }
}
