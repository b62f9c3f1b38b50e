package org.example.cbor;

import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.OutgoingMessage;
import dev.isoform.codec.ValueSink;
import java.io.IOException;
import java.math.BigInteger;

/** Writes each event as the CBOR item of the same kind. */
final class CborWriter implements MessageWriter, ValueSink {
  private final CBORGenerator out;

  CborWriter(CBORGenerator out) {
    this.out = out;
  }

  @Override
  public void write(OutgoingMessage message) throws IOException {
    out.writeTag(CborCodec.SELF_DESCRIBED);
    message.writeTo(this);
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }

  @Override
  public void beginStruct() throws IOException {
    out.writeStartObject();
  }

  @Override
  public void name(String name) throws IOException {
    out.writeFieldName(name);
  }

  @Override
  public void endStruct() throws IOException {
    out.writeEndObject();
  }

  @Override
  public void beginList() throws IOException {
    out.writeStartArray();
  }

  @Override
  public void endList() throws IOException {
    out.writeEndArray();
  }

  @Override
  public void nothing() throws IOException {
    out.writeNull();
  }

  @Override
  public void bool(boolean value) throws IOException {
    out.writeBoolean(value);
  }

  @Override
  public void integer(long value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  public void integer(BigInteger value) throws IOException {
    out.writeNumberUnsigned(value.longValue());
  }

  @Override
  public void real(float value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  public void real(double value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  public void text(String value) throws IOException {
    out.writeString(value);
  }

  @Override
  public void data(byte[] value) throws IOException {
    out.writeBinary(value);
  }
}
