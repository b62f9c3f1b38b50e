/**
 * Cap'n Proto's layout and binary encodings, its code generator request, and a bridge to its Java
 * library.
 */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module dev.isoform.capnp {
  requires transitive dev.isoform.runtime;
  requires static runtime; // org.capnproto:runtime, which is named after its jar.

  exports dev.isoform.capnp;
  exports dev.isoform.capnp.layout to
      dev.isoform.codegen;
  exports dev.isoform.capnp.request to
      dev.isoform.codegen;

  provides dev.isoform.runtime.codec.Codec with
      dev.isoform.capnp.wire.WireCodec;
  provides dev.isoform.runtime.model.Store with
      dev.isoform.capnp.wire.WireStore;
}
