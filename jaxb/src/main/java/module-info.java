/** Reads and writes generated model classes in any encoding, and holds their XML mapping. */
@org.jspecify.annotations.NullMarked
module dev.isoform.jaxb {
  requires transitive dev.isoform.runtime;
  requires transitive jakarta.xml.bind;

  exports dev.isoform.jaxb;
  exports dev.isoform.jaxb.support;

  // To whichever implementation of JAXB is in use.
  opens dev.isoform.jaxb.support;
}
