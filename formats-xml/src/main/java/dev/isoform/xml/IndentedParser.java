package dev.isoform.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.dtd.DTDId;
import com.ctc.wstx.dtd.DTDSubset;
import com.ctc.wstx.io.BranchingReaderSource;
import com.ctc.wstx.io.InputBootstrapper;
import com.ctc.wstx.io.InputSourceFactory;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.sr.ReaderCreator;
import com.ctc.wstx.sr.TypedStreamReader;
import com.ctc.wstx.util.DefaultXmlSymbolTable;
import com.ctc.wstx.util.SymbolTable;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Woodstox's parser, with two things that its public methods cannot do: pass over indentation,
 * which is a third of a document's events, and give an event's place with no object for it.
 */
final class IndentedParser extends TypedStreamReader {
  /** Stands where a factory would, and keeps nothing of one document for the next. */
  private static final class Unshared implements ReaderCreator {
    @Override
    public @Nullable DTDSubset findCachedDTD(DTDId id) {
      return null;
    }

    @Override
    public void addCachedDTD(DTDId id, DTDSubset subset) {}

    @Override
    public void updateSymbolTable(SymbolTable symbols) {}
  }

  private IndentedParser(InputBootstrapper start, BranchingReaderSource input, ReaderConfig config)
      throws XMLStreamException {
    super(start, input, new Unshared(), config, createElementStack(config), false);
  }

  /** Nothing is ever opened on a document's say. */
  static IndentedParser open(Reader text) throws IOException, XMLStreamException {
    ReaderConfig config =
        ReaderConfig.createFullDefaults().createNonShared(DefaultXmlSymbolTable.getInstance());
    config.doSupportDTDs(false);
    config.doSupportExternalEntities(false);
    config.doParseLazily(false);
    config.setInputBufferLength(1 << 13);
    // Woodstox's own limits would refuse valid data; the caller's apply instead.
    config.setMaxAttributeSize(Integer.MAX_VALUE);
    config.setMaxAttributesPerElement(1 << 17);
    config.setMaxElementDepth(Integer.MAX_VALUE);
    config.setMaxChildrenPerElement(Integer.MAX_VALUE);
    config.setMaxElementCount(Long.MAX_VALUE);
    config.setMaxCharacters(Long.MAX_VALUE);
    config.setMaxTextLength(Integer.MAX_VALUE);
    // With no DTD, an entity is never more than one character.
    config.setMaxEntityCount(Long.MAX_VALUE);
    config.setMaxEntityDepth(Integer.MAX_VALUE);
    InputBootstrapper start = ReaderBootstrapper.getInstance(null, null, text, null);
    Reader rest = start.bootstrapInput(config, true, 0);
    config.enableXml11(start.declaredXml11());
    return new IndentedParser(
        start,
        InputSourceFactory.constructDocumentSource(config, start, null, null, rest, false),
        config);
  }

  /**
   * After a tag, passes over spaces and line feeds that cannot be data, since no value holds an
   * element: those before a start tag and, after an end tag, those before any markup.
   */
  void skipIndentation() {
    boolean ended = mCurrToken == END_ELEMENT;
    if (!ended && mStEmptyElem) {
      return;
    }
    char[] text = mInputBuffer;
    int end = mInputEnd - 2;
    int row = mInputPtr + 1;
    if (row >= end || text[row - 1] != '\n') {
      return;
    }
    int at = row;
    while (at < end && text[at] == ' ') {
      at++;
    }
    if (text[at] == '<' && (ended || text[at + 1] >= 'A')) {
      markLF(row);
      mInputPtr = at;
    }
  }

  long line() {
    return mTokenInputRow;
  }

  long column() {
    return mTokenInputCol + 1L;
  }
}
