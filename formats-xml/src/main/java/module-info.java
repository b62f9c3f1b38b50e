/** The XML encoding. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module")
module dev.isoform.xml {
  requires dev.isoform.runtime;
  requires com.ctc.wstx;
  requires org.codehaus.stax2;
  requires java.xml;

  exports dev.isoform.xml to
      dev.isoform.codegen;
  exports dev.isoform.xml.xsd to
      dev.isoform.codegen;

  provides dev.isoform.codec.Codec with
      dev.isoform.xml.XmlCodec;
}
