package dev.isoform.xml;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the reserved elements and attributes that hold what plain XML cannot say. */
final class EscapeReader {
  private final XmlInput in;
  private final Assembler assembler;

  EscapeReader(XmlInput in, Assembler assembler) {
    this.in = in;
    this.assembler = assembler;
  }

  /** Whether a struct's start tag says that there is no struct. */
  boolean replaces() {
    String name = in.name(0);
    return ((name.equals("null") || name.equals("opaque"))
            && Vocabulary.ISO.equals(in.namespace(0)))
        || xsi(0, "nil");
  }

  /** The attributes of the start tag, which must all be in one namespace, by local name. */
  Map<String, String> parts(String namespace) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (int i = 0; i < in.attributes; i++) {
      if (namespace.equals(in.namespace(i))) {
        String name = in.name(i);
        parts.put(name, name.equals("null") ? Lexical.canonicalBoolean(in.value(i)) : in.value(i));
      } else if (xsi(i, "nil")) {
        if (!in.value(i).equals("true")) {
          throw Problem.BAD_ESCAPE.fault(
              "xsi:nil is " + Problem.quote(in.value(i)) + ", expected true, false, 1 or 0");
        }
        parts.put("null", "true");
      } else {
        throw Problem.UNKNOWN_KEY.fault(Problem.quote(in.written(i)), in.written(-1), "");
      }
    }
    return parts;
  }

  /** Pushes the value that an element's attributes stand for. The element must be empty. */
  void value(Map<String, String> parts) throws IOException {
    if (parts.equals(Map.of("null", "true"))) {
      assembler.nothing();
    } else {
      ScalarSpelling.unescape(parts, assembler);
    }
    if (in.nextChild()) {
      throw Problem.BAD_ESCAPE.fault("its element must be empty");
    }
  }

  /** Pushes the element as Data if its {@code xsi:type} says base64, and returns whether it did. */
  boolean base64() throws IOException {
    if (in.attributes != 1 || !xsi(0, "type")) {
      return false;
    } else if (assembler.type().kind != Kind.DATA) {
      throw Problem.WRONG_TYPE.fault("the xsi:type " + MetaAttributes.BASE64, assembler.type());
    }
    in.readText("base64");
    assembler.bytes(Escapes.fromBase64(in.string()));
    return true;
  }

  UnknownFields unknownFields() throws IOException {
    byte[] data = Escapes.fromHex(only("data", ""));
    TreeMap<Integer, byte[]> pointers = new TreeMap<>();
    while (in.nextChild()) {
      if (!in.reserved("pointer")) {
        throw Problem.UNKNOWN_KEY.unknown(in.written(-1), "iso:unknown", List.of("iso:pointer"));
      }
      String index = only("index", "");
      in.readText("base64");
      Escapes.addPointer(pointers, index, in.string());
    }
    return new UnknownFields(data, pointers);
  }

  private String only(String name, String otherwise) {
    Map<String, String> parts = parts("");
    for (String key : parts.keySet()) {
      if (!key.equals(name)) {
        throw Problem.UNKNOWN_KEY.unknown(key, in.written(-1), List.of(name));
      }
    }
    return parts.getOrDefault(name, otherwise);
  }

  private boolean xsi(int attribute, String name) {
    return in.name(attribute).equals(name) && MetaAttributes.XSI.equals(in.namespace(attribute));
  }
}
