package org.capcover.model.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Streams one of our JSON documents, with a line for each key and for each row under it. */
final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private final JsonGenerator generator;

  private JsonOutput(JsonGenerator generator) {
    this.generator = generator;
  }

  /** Writes the members of an object. */
  @FunctionalInterface
  interface Members {
    void write(JsonOutput json) throws IOException;
  }

  /** Writes the element of an array at an index. */
  @FunctionalInterface
  interface Element {
    void write(int index) throws IOException;
  }

  /** Writes a document and flushes it. The stream stays open. */
  static void document(OutputStream out, String format, Members members) throws IOException {
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      generator.setPrettyPrinter(new Layout());
      new JsonOutput(generator)
          .object(
              json -> {
                json.key("format").text(format);
                members.write(json);
              });
      generator.writeRaw('\n');
    }
  }

  JsonOutput key(String key) throws IOException {
    generator.writeFieldName(key);
    return this;
  }

  void object(Members members) throws IOException {
    generator.writeStartObject();
    members.write(this);
    generator.writeEndObject();
  }

  void array(int size, Element element) throws IOException {
    generator.writeStartArray();
    for (int index = 0; index < size; index++) {
      element.write(index);
    }
    generator.writeEndArray();
  }

  void texts(List<String> texts) throws IOException {
    array(texts.size(), index -> text(texts.get(index)));
  }

  void numbersByName(Map<String, Double> numbers) throws IOException {
    generator.writeStartObject();
    for (Map.Entry<String, Double> entry : numbers.entrySet()) {
      key(entry.getKey()).number(entry.getValue());
    }
    generator.writeEndObject();
  }

  void triple(int first, int second, double third) throws IOException {
    generator.writeStartArray();
    whole(first);
    whole(second);
    number(third);
    generator.writeEndArray();
  }

  /** JSON has no infinity and no NaN; they become null. */
  void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      generator.writeNumber(Text.number(value));
    } else {
      generator.writeNull();
    }
  }

  void whole(long value) throws IOException {
    generator.writeNumber(value);
  }

  void flag(boolean value) throws IOException {
    generator.writeBoolean(value);
  }

  void text(String value) throws IOException {
    generator.writeString(value);
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
      out.writeRaw(depth(out) == 1 ? "\n " : "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
      out.writeRaw(depth(out) == 1 ? ",\n " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
      out.writeRaw(depth(out) == 1 ? "\n}" : "}");
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
      out.writeRaw(depth(out) == 2 ? "\n  " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(depth(out) == 2 ? ",\n  " : ", ");
    }

    private static int depth(JsonGenerator out) {
      return out.getOutputContext().getNestingDepth();
    }
  }
}
