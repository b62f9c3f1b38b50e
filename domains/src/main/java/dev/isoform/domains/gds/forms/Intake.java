package dev.isoform.domains.gds.forms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.List;

/** Builds a message by field names, from the place that a native reader has come to. */
final class Intake implements Locator {
  private final Assembler assembler;
  private final ArrayDeque<StructPlan> open = new ArrayDeque<>();
  private long line = 1;
  private long column = 1;

  Intake(RootResolver root) {
    assembler = root.assembler(GdsFormat.INSTANCE.root().named(), this);
    begin();
  }

  /** All of a file. Perl writes what is not wide as Latin-1, so that stands in for bad UTF-8. */
  static String text(Source source) throws IOException {
    Charset charset = TextInput.charset(source.head());
    try (Reader in = TextInput.open(source, charset)) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    } catch (Fault fault) {
      if (fault.problem != Problem.BAD_CHARACTER || !charset.equals(UTF_8)) {
        throw fault;
      }
      try (InputStream in = source.open()) {
        return new String(in.readAllBytes(), ISO_8859_1);
      }
    }
  }

  void at(long atLine, long atColumn) {
    line = atLine;
    column = atColumn;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public long column() {
    return column;
  }

  /** Opens a struct. */
  void begin() {
    open.push(assembler.type().struct());
    assembler.beginStruct();
  }

  void end() {
    open.pop();
    assembler.end();
  }

  void beginList(String field) {
    member(field);
    assembler.beginList(null);
  }

  void endList() {
    assembler.end();
  }

  void put(String field, String spelling) {
    member(field);
    assembler.spelling(spelling);
  }

  /** Leaves the field out if the text is empty. */
  void putAny(String field, String spelling) {
    if (!spelling.isEmpty()) {
      put(field, spelling);
    }
  }

  /** Leaves the field out if the list is empty. */
  void putAny(String field, List<String> texts) {
    if (!texts.isEmpty()) {
      beginList(field);
      texts.forEach(assembler::spelling);
      endList();
    }
  }

  private void member(String field) {
    assembler.select(requireNonNull(open.element().field(field)));
  }

  Fault locate(Fault fault) {
    return assembler.locate(fault);
  }

  Message finish() {
    end();
    return assembler.finish();
  }
}
