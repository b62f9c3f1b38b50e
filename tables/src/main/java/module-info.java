/** Tables and plots of the rows of a query, and tables read back into a file. */
@org.jspecify.annotations.NullMarked
module dev.isoform.tables {
  requires transitive dev.isoform.runtime;
  requires dev.isoform.domains;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;

  exports dev.isoform.tables;
}
