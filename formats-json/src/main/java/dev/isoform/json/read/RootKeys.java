package dev.isoform.json.read;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.json.mapping.Mapping;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the keys of a root that are not data: {@code $schema}, {@code $overlay} and {@code $raw}.
 */
final class RootKeys {
  private RootKeys() {}

  /** Reads those that come next in the open root, and a header among them if one may stand here. */
  static void readLeading(TokenCursor in, DecodeContext context, boolean headerAllowed)
      throws IOException {
    while (in.next() == Token.KEY) {
      String key = in.text();
      if (headerAllowed && key.equals(Mapping.HEADER)) {
        TreeReader.header(in, context);
      } else if (!isReserved(key, context)) {
        break;
      } else if (key.equals(Mapping.SCHEMA)) {
        in.skip(in.next());
      } else {
        try {
          context.overlays().accept(overlays(in));
        } catch (Fault fault) {
          throw fault.at(in);
        }
      }
    }
    in.unread();
  }

  /** Takes {@code $raw: true}, which must precede the data since it changes what all else means. */
  static boolean readRawMark(TokenCursor in, DecodeContext context) throws IOException {
    Token token = in.next();
    String key = token == Token.KEY ? in.text() : "";
    SchemaPlan plan = key.endsWith("$raw") ? context.root().plan(true) : null;
    Mapping root = plan == null ? null : Mapping.All.of(plan).of(plan.root().struct());
    if (root == null || root.any || !key.equals(root.raw)) {
      in.unread();
      return false;
    }
    if (in.next().nesting() != 0 || !in.text().equals("true")) {
      throw Problem.BAD_ESCAPE.fault(key + " can only be true").atLine(in.line(), in.column());
    }
    return true;
  }

  private static boolean isReserved(String key, DecodeContext context) {
    if (!key.equals(Mapping.SCHEMA) && !key.endsWith(OverlayMark.KEY)) {
      return false;
    }
    SchemaPlan plan = context.root().likelyPlan();
    return plan == null || isReserved(key, Mapping.All.of(plan).of(plan.root().struct()));
  }

  /** Whether a key is one of these, and not data, in a root of this struct. */
  static boolean isReserved(String key, Mapping root) {
    return key.equals(Mapping.SCHEMA)
        ? root.takesSchemaHint()
        : !root.any && key.equals(root.overlay);
  }

  /**
   * Reads the value of one that stands among the data, where it is too late to apply an overlay.
   */
  static void readLate(String key, TokenCursor in, Schema schema, Assembler assembler)
      throws IOException {
    if (key.equals(Mapping.SCHEMA)) {
      in.skip(in.next());
      return;
    }
    try {
      OverlayMark.acceptLate(overlays(in), schema, assembler);
    } catch (Fault fault) {
      throw fault.at(in);
    }
  }

  /**
   * Looks through the root of a document for an overlay that is named too late. The labels before
   * it would otherwise be reported as the mistake.
   */
  static void findLate(TokenCursor in, Mapping root, long mostTokens) throws IOException {
    int depth = in.next().nesting();
    for (long count = 0; depth > 0 && count < mostTokens; count++) {
      Token token = in.next();
      depth += token.nesting();
      if (depth == 1 && token == Token.KEY && !root.any && in.text().equals(root.overlay)) {
        try {
          OverlayMark.require(overlays(in), root.plan.schemaPlan.schema, Problem.MISPLACED_OVERLAY);
          return;
        } catch (Fault fault) {
          throw fault.at(in);
        }
      }
    }
  }

  /** The names in a mark, or in a list of marks. */
  private static List<String> overlays(TokenCursor in) throws IOException {
    List<String> names = new ArrayList<>();
    Token token = in.next();
    if (token != Token.ARRAY) {
      return names(token, in);
    }
    for (token = in.next(); token != Token.END_ARRAY; token = in.next()) {
      names.addAll(names(token, in));
    }
    return names;
  }

  private static List<String> names(Token token, TokenCursor in) {
    if (token.nesting() != 0 || token == Token.NULL || token == Token.BINARY) {
      throw in.wrong(token, "the name of an overlay");
    }
    return OverlayMark.names(in.text());
  }
}
