/**
 * Cap'n Proto's binary and text encodings, its code generator request, and a bridge to its Java
 * library.
 */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module dev.isoform.capnp {
  requires transitive dev.isoform.runtime;
  requires static runtime; // org.capnproto:runtime, which is named after its jar.

  exports dev.isoform.capnp;
  exports dev.isoform.capnp.request to
      dev.isoform.codegen;

  provides dev.isoform.codec.Codec with
      dev.isoform.capnp.wire.WireCodec.Binary,
      dev.isoform.capnp.wire.WireCodec.Packed,
      dev.isoform.capnp.wire.WireCodec.Flat,
      dev.isoform.capnp.wire.WireCodec.FlatPacked,
      dev.isoform.capnp.wire.WireCodec.CanonicalFlat,
      dev.isoform.capnp.text.TextCodec;
}
