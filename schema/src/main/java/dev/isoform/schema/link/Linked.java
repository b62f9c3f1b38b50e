package dev.isoform.schema.link;

import dev.isoform.schema.Declaration;
import dev.isoform.schema.FileDecl;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The compiler's result.
 *
 * @param requested the files that were asked for
 * @param files those, then all that they import
 * @param declarations everything that has an id
 * @param sources gives what was read, in arrays that the caller must not change
 * @param overlaid compiles the same text again, with these overlays
 */
public record Linked(
    List<FileDecl> requested,
    List<FileDecl> files,
    Map<Long, Declaration> declarations,
    Supplier<Map<String, byte[]>> sources,
    Function<List<Overlay>, Linked> overlaid) {}
