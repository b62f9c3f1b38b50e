package dev.isoform.core.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.schema.Schema;
import java.util.Map;

/** The type of an envelope's header, which every codec reads and writes like any other. */
public final class HeaderType {
  /** The first data word of a header in binary. */
  public static final long MAGIC = 0x6d726f666f736989L;

  /** Its key in text. It is read before there is a schema, so no schema can take it. */
  public static final String KEY = "$header";

  /** Compiled on first use, which a file with no header never comes to. */
  public static final RootType ROOT =
      SchemaCatalog.of(
              Schema.parse(
                  Map.of(
                      "header.capnp",
                      "@0xb1f0c0de15f04d02; using Iso = import \"/isoform.capnp\";"
                          .getBytes(UTF_8))))
          .root("Header");

  private HeaderType() {}
}
