/** The built-in formats, and their native files. */
@org.jspecify.annotations.NullMarked
module dev.isoform.domains {
  requires transitive dev.isoform.runtime;
  requires org.apache.commons.numbers.gamma;
  requires org.snakeyaml.engine;

  exports dev.isoform.domains.gds;
  exports dev.isoform.domains.xdi;

  provides dev.isoform.codec.Codec with
      dev.isoform.domains.gds.forms.GdsCodec.Text,
      dev.isoform.domains.gds.forms.GdsCodec.Demeter,
      dev.isoform.domains.xdi.format.XdiCodec;
}
