package dev.isoform.capnp.text;

import dev.isoform.codec.ByteSource;
import dev.isoform.codec.Codec;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.WriteContext;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.io.Source;
import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** Cap'n Proto's own text, like {@code (name = "x", n = 1)}. It is always raw. */
public final class TextCodec implements Codec {
  static final String ID = "text";

  public TextCodec() {}

  @Override
  public String id() {
    return ID;
  }

  /** The format has no extension of its own. */
  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.NAMED_FIELDS, Capability.SEVERAL_MESSAGES);
  }

  @Override
  public Match recognize(ByteSource input, boolean whole) throws IOException {
    Source source = (Source) input;
    String start = source.text();
    if (start == null || !(start.isEmpty() || start.startsWith("(") || start.startsWith("#"))) {
      return Match.NO;
    }
    try {
      Match match = opening(new Lexer(start));
      return whole && match == Match.POSSIBLE ? opening(new Lexer(source)) : match;
    } catch (Fault otherSyntax) {
      return Match.NO;
    }
  }

  /**
   * A parenthesis is not enough, since a YAML scalar may start with one. It must be closed at once,
   * or be followed by a name and an equals sign.
   */
  private static Match opening(Lexer in) throws IOException {
    Token token = in.next();
    if (token == Token.OPEN) {
      token = in.next();
      if (token == Token.CLOSE) {
        return Match.YES;
      } else if (token == Token.NAME) {
        token = in.next();
        if (token == Token.EQUALS) {
          return Match.YES;
        }
      }
    }
    return token == Token.END ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public MessageReader reader(ByteSource input, ReadContext context) throws IOException {
    return new TextReader(new Lexer((Source) input), (DecodeContext) context);
  }

  @Override
  public MessageWriter writer(OutputStream out, WriteContext context) {
    return new TextWriter(out, (EncodeContext) context);
  }
}
