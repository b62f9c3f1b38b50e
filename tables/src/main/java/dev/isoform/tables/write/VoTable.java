package dev.isoform.tables.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.isoform.core.problem.Problem;
import dev.isoform.runtime.ColumnType;
import dev.isoform.runtime.Output;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.TableSource;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a VOTable 1.4. The rows are in the BINARY2 form, since XML cells cannot hold control
 * characters, spaces at their ends, or the difference between null and empty.
 */
public final class VoTable {
  /** Version 1.4 kept the namespace of 1.3. */
  private static final String NAMESPACE = "http://www.ivoa.net/xml/VOTable/v1.3";

  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\ud7ff\\ue000-\\ufffd\\x{10000}-\\x{10ffff}]");

  /** A name is an XML Schema token, in which white space would be collapsed. */
  private static final Pattern NOT_TOKEN = Pattern.compile("[\\t\\n\\r]|^ | $|^$");

  private final Losses losses;
  private final List<Heading> headings;
  private final VoRows rows;
  private final Set<String> names = new HashSet<>();

  private VoTable(TableSource source, Losses losses) {
    this.losses = losses;
    headings = source.headings();
    rows = new VoRows(source, losses);
    headings.forEach(heading -> names.add(heading.name()));
  }

  public static void write(TableSource source, Losses losses, OutputStream out) throws IOException {
    VoTable table = new VoTable(source, losses);
    if (!List.of(losses.types()).contains(ColumnType.UINT64)) {
      table.document(out, table.rows::write);
      return;
    }
    // The header gives the types, and that of a UInt64 depends on its values.
    try (FileChannel spool =
        FileChannel.open(Files.createTempFile("isoform", ".rows"), READ, WRITE, DELETE_ON_CLOSE)) {
      table.rows.write(Channels.newOutputStream(spool));
      spool.position(0);
      table.document(
          out, to -> table.rows.copy(new BufferedInputStream(Channels.newInputStream(spool)), to));
    }
  }

  private void document(OutputStream out, Output.Content data) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "VOTABLE");
      xml.writeDefaultNamespace(NAMESPACE);
      xml.writeAttribute("version", "1.4");
      start(xml, "RESOURCE");
      start(xml, "TABLE");
      for (int i = 0; i < headings.size(); i++) {
        field(xml, i);
      }
      start(xml, "DATA");
      start(xml, "BINARY2");
      start(xml, "STREAM");
      xml.writeAttribute("encoding", "base64");
      xml.writeCharacters("\n");
      xml.flush();
      try (OutputStream base64 =
          Base64.getMimeEncoder(76, "\n".getBytes(UTF_8)).wrap(new LeftOpen(out))) {
        data.writeTo(base64);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  /** Adds a name to a set, with a number after it if it needs one, and returns what was added. */
  private static String unused(String name, Set<String> taken) {
    String free = name;
    for (int n = 2; !taken.add(free); n++) {
      free = name + "_" + n;
    }
    return free;
  }

  private static void start(XMLStreamWriter xml, String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  private void field(XMLStreamWriter xml, int column) throws XMLStreamException {
    Heading heading = headings.get(column);
    String name = NOT_TOKEN.matcher(legal(heading.name())).replaceAll("_");
    if (!name.equals(heading.name())) {
      name = unused(name, names);
      losses.warn(column, "has a name that VOTable cannot hold, so it is " + Problem.quote(name));
    }
    String id = name.replaceAll("[^\\w.-]", "_").replaceFirst("^(?![A-Za-z_])", "_");
    start(xml, "FIELD");
    xml.writeAttribute("name", name);
    xml.writeAttribute("ID", id.equals(name) ? id : unused(id, names));
    xml.writeAttribute("datatype", rows.datatype(column));
    if (rows.isArray(column)) {
      xml.writeAttribute("arraysize", "*");
    }
    String description = heading.description();
    String unit = VoUnits.spell(heading.unit());
    if (unit != null) {
      xml.writeAttribute("unit", unit);
    } else if (!heading.unit().isEmpty()) {
      description = (description + "\nUnit: " + heading.unit()).strip();
      losses.warn(column, "has a unit that VOTable cannot spell, so it is in the description");
    }
    if (!description.isEmpty()) {
      if (NOT_XML.matcher(description).find()) {
        losses.warn(column, "has a description that XML cannot hold; U+FFFD marks the places");
      }
      xml.writeStartElement("DESCRIPTION");
      xml.writeCharacters(legal(description));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("\ufffd");
  }

  /** Base64 is only finished by closing it, which must not close the output. */
  private static final class LeftOpen extends BufferedOutputStream {
    LeftOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
