package dev.isoform.json.read;

import dev.isoform.codec.Locator;
import java.io.IOException;

/** A stream of tokens. Bad syntax is a fault with a place; the other methods describe the last. */
interface Tokens extends Locator {
  Token next() throws IOException;

  /** A key or a scalar. */
  String text();
}
