package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Changes every list at a path of a text, with other people's parsers and writers. */
final class ListEdits {
  enum Edit {
    INSERT,
    DELETE,
    SHUFFLE
  }

  private static final String NEW_NAME = "INSERTED";

  private final Edit edit;
  private final Random random;

  /** How many lists have been changed. */
  int changed;

  ListEdits(Edit edit, long seed) {
    this.edit = edit;
    random = new Random(seed);
  }

  byte[] apply(byte[] text, String encoding, String path) throws Exception {
    List<String> steps = List.of(path.substring(1).split("/"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (encoding.equals("xml")) {
      Document document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(text));
      xml(document.getDocumentElement(), steps);
      TransformerFactory.newInstance()
          .newTransformer()
          .transform(new DOMSource(document), new StreamResult(out));
    } else if (encoding.equals("json")) {
      Object tree = IndexFacts.parse(text);
      tree(tree, steps);
      try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
        write(tree, json);
      }
    } else {
      Object tree =
          new Load(LoadSettings.builder().build()).loadFromString(new String(text, UTF_8));
      tree(tree, steps);
      return new Dump(DumpSettings.builder().setSchema(new CoreSchema()).build())
          .dumpToString(tree)
          .getBytes(UTF_8);
    }
    return out.toByteArray();
  }

  private <T> void change(List<T> entries, Function<T, T> newEntryLike) {
    if (entries.isEmpty()) {
      return;
    }
    changed++;
    int at = random.nextInt(entries.size());
    switch (edit) {
      case INSERT -> entries.add(at, newEntryLike.apply(entries.get(at)));
      case DELETE -> entries.remove(at);
      case SHUFFLE -> Collections.shuffle(entries, random);
    }
  }

  private void xml(Element struct, List<String> steps) {
    for (Element list : children(struct)) {
      if (!list.getTagName().equals(steps.get(0))) {
        continue;
      }
      List<Element> entries = children(list);
      if (steps.size() > 1) {
        entries.forEach(entry -> xml(entry, steps.subList(1, steps.size())));
      } else {
        entries.forEach(list::removeChild);
        change(entries, ListEdits::newElement);
        entries.forEach(list::appendChild);
      }
    }
  }

  private static Element newElement(Element like) {
    Element entry = (Element) like.cloneNode(true);
    entry.removeAttribute("iso:id");
    if (entry.hasAttribute("name")) {
      entry.setAttribute("name", NEW_NAME);
    } else if (entry.getTagName().equals("item")) {
      entry.setTextContent(NEW_NAME);
    }
    return entry;
  }

  private static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  @SuppressWarnings("unchecked")
  private void tree(Object struct, List<String> steps) {
    if (!(((Map<?, ?>) struct).get(steps.get(0)) instanceof List<?> list)) {
      return;
    } else if (steps.size() > 1) {
      list.forEach(entry -> tree(entry, steps.subList(1, steps.size())));
    } else {
      change((List<Object>) list, ListEdits::newValue);
    }
  }

  private static Object newValue(Object like) {
    if (!(like instanceof Map<?, ?> map) || map.containsKey("$value")) {
      return NEW_NAME;
    }
    Map<Object, Object> entry = new LinkedHashMap<>(map);
    entry.remove("$id");
    entry.replace("name", NEW_NAME);
    return entry;
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName((String) entry.getKey());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object entry : list) {
        write(entry, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
