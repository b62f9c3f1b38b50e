/** Tables and plots of the rows of a query, and tables read back into a file. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic")
module dev.isoform.tables {
  requires transitive dev.isoform.runtime;
  requires dev.isoform.domains;
  requires java.desktop;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires xchart;
  requires com.fasterxml.jackson.core;
  requires aircompressor;
  requires de.siegmar.fastcsv;
  requires java.xml;

  exports dev.isoform.tables;
}
